//! The front end for Python, up to version 3.13. Python 2's `print` and `exec` statements are read too.

mod assignment;
mod call;
mod class;
mod collection;
mod exception;
mod expression;
mod function;
mod hint;
mod import;
mod literal;
mod operator;
mod pattern;
mod record;
mod scope;
mod statement;
mod tree;
mod vocabulary;

use std::sync::LazyLock;

use rustc_hash::{FxHashMap, FxHashSet};
use starlang_dl_ir::{ExprId, Language, Name, VariableId};

use crate::FrontEnd;
use crate::builder::{Builder, Descent};
use crate::syntax::{self, Grammar, PendingErrors};
use class::{ClassBody, Outline};
use function::Results;
use vocabulary::{Field, Kind};

type Node<'t> = syntax::Node<'t, Kind>;

static GRAMMAR: LazyLock<Grammar<Kind>> = LazyLock::new(|| Grammar::new(tree_sitter_python::LANGUAGE.into()));

pub(crate) const FRONT_END: FrontEnd = FrontEnd {
    language: Language::Python,
    extensions: &["py", "pyw"],
    lower,
    accepts: |_, text| GRAMMAR.accepts(text),
};

fn lower(ir: &mut Builder, text: &str) {
    let tree = GRAMMAR.parse(text, text);
    ir.module.has_syntax_errors = tree.has_errors;
    import::locate(&mut ir.module);
    let mut lowering = Lowering {
        ir,
        errors: PendingErrors::new(&tree),
        context: Context::default(),
        globals: FxHashMap::default(),
        imported: FxHashMap::default(),
        outlines: FxHashMap::default(),
        type_parameters: FxHashSet::default(),
    };
    lowering.declare_globals(tree.root());
    let body = lowering.block(Some(tree.root()));
    lowering.ir.function().body = Some(body);
}

/// The state of lowering one file.
struct Lowering<'t> {
    ir: &'t mut Builder,
    errors: PendingErrors,
    context: Context<'t>,
    globals: FxHashMap<Name, VariableId>,
    /// The dotted name of what each variable was last imported as.
    imported: FxHashMap<VariableId, Name>,
    /// The classes so far, by name.
    outlines: FxHashMap<Name, Outline>,
    /// The type parameters so far, of any function or class.
    type_parameters: FxHashSet<Name>,
}

/// What holds in the body of a function or a class, and not in the bodies inside it.
#[derive(Default)]
struct Context<'t> {
    class: Option<ClassBody<'t>>,
    results: Results,
    /// The exception that a bare `raise` throws again.
    handled: Option<VariableId>,
}

impl Descent for Lowering<'_> {
    fn builder(&mut self) -> &mut Builder {
        self.ir
    }
}

impl Lowering<'_> {
    /// Runs `lower` one level deeper, unless that is too deep. Every cycle of calls passes through here.
    fn nested(&mut self, lower: impl FnOnce(&mut Self) -> ExprId) -> ExprId {
        self.descend(lower).unwrap_or_else(|| self.ir.unknown())
    }

    /// As [`Self::nested`], for what is not an expression.
    fn descend<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> Option<T> {
        Descent::nested(self, lower)
    }
}
