//! The front end for Java, up to version 21.

mod call;
mod class;
mod expression;
mod field;
mod file;
mod implicit;
mod literal;
mod lombok;
mod method;
mod operator;
mod pattern;
mod respell;
mod statement;
mod switch;
mod types;
mod vocabulary;

use std::cell::OnceCell;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use starlang_dl_ir::{ExprId, Language, VariableId};

use crate::FrontEnd;
use crate::builder::{Builder, Scopes};
use crate::syntax::{self, Grammar, PendingErrors};
use class::Enclosing;
use pattern::Binding;
use types::TypeName;
use vocabulary::{Field, Kind};

type Node<'t> = syntax::Node<'t, Kind>;

static GRAMMAR: LazyLock<Grammar<Kind>> = LazyLock::new(|| Grammar::new(tree_sitter_java::LANGUAGE.into()));

pub(crate) const FRONT_END: FrontEnd =
    FrontEnd { language: Language::Java, extensions: &["java"], lower, accepts: |_, text| GRAMMAR.accepts(text) };

fn lower(ir: &mut Builder, text: &str) {
    let mut tree = GRAMMAR.parse(text, text);
    if tree.has_errors
        && let Some(respelled) = respell::patterns(text)
    {
        tree = GRAMMAR.parse(text, &respelled);
    }
    ir.module.has_syntax_errors = tree.has_errors;
    let mut lowering = Lowering {
        ir,
        root: tree.root(),
        errors: PendingErrors::new(&tree),
        type_names: Scopes::default(),
        classes: Vec::new(),
        bindings: Vec::new(),
        switch_result: None,
        records: OnceCell::new(),
    };
    lowering.file();
}

/// The state of lowering one file.
struct Lowering<'t> {
    ir: &'t mut Builder,
    root: Node<'t>,
    errors: PendingErrors,
    /// Type variables and local classes, whose names do not clash with those of variables.
    type_names: Scopes<TypeName>,
    /// The classes around the current code, the innermost last.
    classes: Vec<Enclosing<'t>>,
    /// The pattern variables of the conditions being lowered.
    bindings: Vec<Binding>,
    /// Where `yield` leaves its value.
    switch_result: Option<VariableId>,
    /// The file's record declarations, by name.
    records: OnceCell<FxHashMap<&'t str, Node<'t>>>,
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
    fn nested<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.ir.descend().then(|| {
            let lowered = lower(self);
            self.ir.ascend();
            lowered
        })
    }

    fn or_unknown(&mut self, expr: Option<ExprId>) -> ExprId {
        expr.unwrap_or_else(|| self.ir.unknown())
    }
}

/// Whether a declaration has the modifier `static` or `final`.
fn has_modifier(declaration: Node, modifier: Kind) -> bool {
    declaration.child(Kind::Modifiers).is_some_and(|modifiers| modifiers.has(modifier))
}
