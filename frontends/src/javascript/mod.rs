//! The front end for JavaScript and TypeScript, with JSX. One lowering serves their three grammars.

mod binding;
mod call;
mod chain;
mod class;
mod control;
mod decorator;
mod expression;
mod function;
mod jsx;
mod literal;
mod module;
mod namespace;
mod object;
mod operator;
mod path;
mod pattern;
mod promise;
mod scope;
mod statement;
mod types;
mod vocabulary;

use std::cell::OnceCell;
use std::sync::LazyLock;

use starlang_dl_ir::{CollectionKind, Constant, Entry, Expr, ExprId, Language, Name, Span};

use crate::FrontEnd;
use crate::builder::{Builder, Descent, Scopes};
use crate::syntax::{self, Grammar, PendingErrors, Tree};
use binding::Definitions;
use function::Context;
use module::Exports;
use types::TypeName;
use vocabulary::{Field, Kind};

type Node<'t> = syntax::Node<'t, Kind>;

static JAVASCRIPT: LazyLock<Grammar<Kind>> = LazyLock::new(|| Grammar::new(tree_sitter_javascript::LANGUAGE.into()));
static TYPESCRIPT: LazyLock<Grammar<Kind>> =
    LazyLock::new(|| Grammar::new(tree_sitter_typescript::LANGUAGE_TYPESCRIPT.into()));
static TSX: LazyLock<Grammar<Kind>> = LazyLock::new(|| Grammar::new(tree_sitter_typescript::LANGUAGE_TSX.into()));

fn grammar_of(path: &str) -> &'static Grammar<Kind> {
    match path::split_extension(path) {
        (_, Some("ts" | "mts" | "cts")) => &TYPESCRIPT,
        (_, Some("tsx")) => &TSX,
        _ => &JAVASCRIPT,
    }
}

pub(crate) const FRONT_END: FrontEnd = FrontEnd {
    language: Language::JavaScript,
    extensions: &path::EXTENSIONS,
    lower,
    accepts: |path, text| grammar_of(path).accepts(text),
};

fn lower(ir: &mut Builder, text: &str) {
    let path = ir.module.path;
    if path::only_declares(&path) {
        return;
    }
    let (import_path, is_folder_index) = path::import_path(&path);
    (ir.module.import_path, ir.module.is_folder_index) = (Some(import_path), is_folder_index);
    let tree = parse(&path, text);
    ir.module.has_syntax_errors = tree.has_errors;
    let mut lowering = Lowering {
        ir,
        root: tree.root(),
        errors: PendingErrors::new(&tree),
        type_names: Scopes::default(),
        context: Context::default(),
        exports: Exports::default(),
        assigned_globals: Vec::new(),
        definitions: OnceCell::new(),
    };
    lowering.file();
}

fn parse<'t>(path: &str, text: &'t str) -> Tree<'t, Kind> {
    let tree = grammar_of(path).parse(text, text);
    // Flow's annotations in a JavaScript file mostly read as TypeScript's.
    if tree.has_errors && text.contains("@flow") { TSX.parse(text, text) } else { tree }
}

/// The state of lowering one file.
struct Lowering<'t> {
    ir: &'t mut Builder,
    root: Node<'t>,
    errors: PendingErrors,
    /// Interfaces, aliases and type variables, whose names do not clash with those of variables.
    type_names: Scopes<TypeName<'t>>,
    context: Context,
    exports: Exports,
    /// The names that are assigned and never declared, with repeats.
    assigned_globals: Vec<Name>,
    definitions: OnceCell<Definitions<'t>>,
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

    /// Runs `lower` one level deeper, unless that is too deep. Every cycle of calls passes through here.
    fn nested(&mut self, lower: impl FnOnce(&mut Self) -> ExprId) -> ExprId {
        Descent::nested(self, lower).unwrap_or_else(|| self.ir.unknown())
    }

    fn hidden_literal(&mut self, constant: Constant) -> ExprId {
        self.ir.hidden(Expr::Literal(constant))
    }

    /// An entry of a map, under a key that is no literal in the file.
    fn entry(&mut self, key: Name, value: ExprId) -> Entry {
        Entry::Pair(self.hidden_literal(Constant::Text(key)), value)
    }

    fn map(&mut self, entries: impl Into<Box<[Entry]>>, span: Span) -> ExprId {
        self.ir.add(Expr::Collection(CollectionKind::Map, entries.into()), span)
    }

    fn list(&mut self, entries: impl Into<Box<[Entry]>>, span: Span) -> ExprId {
        self.ir.add(Expr::Collection(CollectionKind::List, entries.into()), span)
    }

    /// A hidden `Owner.member`, where the owner is a built-in.
    fn built_in(&mut self, owner: &str, member: &str) -> ExprId {
        let owner = self.ir.hidden(Expr::Free(owner.into()));
        self.ir.hidden(Expr::Member(owner, member.into()))
    }
}
