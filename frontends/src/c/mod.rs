//! The front end for C and C++.
//!
//! It sees one file and none of its headers. So what a file defines is exported to all others, and what it only declares
//! stays a free name. A pointer to a struct is the struct itself, and any other pointer is an array.

mod call;
mod class;
mod conditional;
mod declaration;
mod declarator;
mod define;
mod expression;
mod file;
mod function;
mod goto;
mod initializer;
mod literal;
mod macros;
mod operator;
mod pointer;
mod preprocess;
mod respell;
mod statement;
mod switch;
mod symbol;
mod token;
mod types;
mod vocabulary;

use std::ops::Range;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use starlang_dl_ir::{ExprId, Language, LocalId, Name, VariableId};

use crate::FrontEnd;
use crate::builder::{Builder, Descent, Scopes};
use crate::syntax::{self, Grammar, PendingErrors};
use class::Owner;
use goto::Gotos;
use macros::Macros;
use symbol::Symbols;
use types::Form;
use vocabulary::{Field, Kind};

type Node<'t> = syntax::Node<'t, Kind>;

static C: LazyLock<Grammar<Kind>> = LazyLock::new(|| Grammar::new(tree_sitter_c::LANGUAGE.into()));
static CPP: LazyLock<Grammar<Kind>> = LazyLock::new(|| Grammar::new(tree_sitter_cpp::LANGUAGE.into()));

pub(crate) const FRONT_END: FrontEnd = FrontEnd {
    language: Language::C,
    extensions: &["c", "h", "cc", "cpp", "cxx", "hh", "hpp", "hxx"],
    lower,
    accepts: |path, text| FileKind::of(path, text).grammar().accepts(text),
};

#[derive(Clone, Copy)]
struct FileKind {
    is_cpp: bool,
    is_header: bool,
}

impl FileKind {
    fn of(path: &str, text: &str) -> Self {
        let extension = path.rsplit('.').next().unwrap_or_default();
        let is_cpp = match extension {
            "c" => false,
            // The grammar of C takes these for declarations of its own, and reports no error.
            "h" => text.lines().any(|line| {
                ["class ", "namespace ", "template", "using "].iter().any(|start| line.trim_start().starts_with(start))
            }),
            _ => true,
        };
        Self { is_cpp, is_header: extension.starts_with(['h', 'H']) }
    }

    fn grammar(self) -> &'static Grammar<Kind> {
        if self.is_cpp { &CPP } else { &C }
    }
}

fn lower(ir: &mut Builder, text: &str) {
    let mut file = FileKind::of(&ir.module.path, text);
    let (spelling, definitions) = preprocess::run(text);
    let mut tree = file.grammar().parse(text, &spelling);
    if tree.has_errors && file.is_header && !file.is_cpp {
        let as_cpp = CPP.parse(text, &spelling);
        if !as_cpp.has_errors || spelling.contains("::") {
            (tree, file.is_cpp) = (as_cpp, true);
        }
    }
    let bodies = file.grammar().parse(text, &define::spell_bodies(text, &definitions));
    ir.module.has_syntax_errors = tree.has_errors;
    ir.module.scope = Some(Name::default());
    let mut lowering = Lowering {
        ir,
        file,
        errors: PendingErrors::new(&tree),
        macros: Macros::new(&definitions, bodies.root(), text.len()),
        symbols: Symbols::default(),
        type_names: Scopes::default(),
        forms: FxHashMap::default(),
        prefix: Name::default(),
        owner: None,
        body: Body::default(),
    };
    lowering.translation_unit(tree.root());
}

/// The state of lowering one file.
struct Lowering<'t> {
    ir: &'t mut Builder,
    file: FileKind,
    errors: PendingErrors,
    macros: Macros<'t>,
    symbols: Symbols,
    /// Typedefs, classes and template parameters, by their qualified names.
    type_names: Scopes<Form>,
    /// The declared type of each local variable.
    forms: FxHashMap<VariableId, Form>,
    /// The dotted name of the namespaces and classes around the current code.
    prefix: Name,
    /// The class of the current code, which need not be written around it.
    owner: Option<Owner<'t>>,
    body: Body<'t>,
}

/// What is kept about the function being lowered.
#[derive(Default)]
struct Body<'t> {
    /// Assignments that give types, functions and constants their names. They run before all else.
    setup: Vec<ExprId>,
    gotos: Gotos<'t>,
    /// The variables that the earlier branches of the current `#if` declare.
    conditional_locals: Option<Range<LocalId>>,
    /// It stands for a macro, so a jump out of it does not go on after the call.
    is_macro: bool,
}

impl Descent for Lowering<'_> {
    fn builder(&mut self) -> &mut Builder {
        self.ir
    }
}

impl Lowering<'_> {
    /// Runs `lower` in a scope of its own.
    fn scoped<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let (variables, type_names) = (self.ir.variables.open(), self.type_names.open());
        let lowered = lower(self);
        self.ir.variables.close(variables);
        self.type_names.close(type_names);
        lowered
    }
}

/// Whether a declaration has a storage class or a qualifier, such as `static` or `const`.
fn has_specifier(declaration: Node, word: &str) -> bool {
    declaration.children_of(Kind::Specifier).any(|specifier| specifier.text() == word)
}
