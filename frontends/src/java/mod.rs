//! The front end for Java, up to version 21, and for its dialect [`apex`].

pub(crate) mod apex;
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
use starlang_dl_ir::{Language, Name, TypeId, VariableId};

use crate::FrontEnd;
use crate::builder::{Builder, Descent, Scopes};
use crate::syntax::{self, Grammar, PendingErrors, Tree};
use apex::Namespace;
use class::Enclosing;
use pattern::Binding;
use types::TypeName;
use vocabulary::{Field, Kind};

type Node<'t> = syntax::Node<'t, Kind>;

#[cfg(feature = "java")]
pub(crate) const FRONT_END: FrontEnd = {
    static GRAMMAR: LazyLock<Grammar<Kind>> = LazyLock::new(|| Grammar::new(tree_sitter_java::LANGUAGE.into()));
    FrontEnd {
        language: Language::Java,
        extensions: &["java"],
        lower: |ir, text| lower(&GRAMMAR, ir, text),
        accepts: |_, text| GRAMMAR.accepts(text),
    }
};

fn lower(grammar: &Grammar<Kind>, ir: &mut Builder, text: &str) {
    let mut tree = grammar.parse(text, text);
    if tree.has_errors
        && let Some(respelled) = respell::patterns(text)
    {
        tree = grammar.parse(text, &respelled);
    }
    Lowering::new(ir, &tree, Dialect::Java).file();
}

/// The language of a file, with what is kept only for that.
enum Dialect {
    Java,
    Apex(apex::Names),
}

/// The state of lowering one file.
struct Lowering<'t> {
    ir: &'t mut Builder,
    dialect: Dialect,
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

impl Descent for Lowering<'_> {
    fn builder(&mut self) -> &mut Builder {
        self.ir
    }
}

impl<'t> Lowering<'t> {
    fn new(ir: &'t mut Builder, tree: &'t Tree<'t, Kind>, dialect: Dialect) -> Self {
        ir.module.has_syntax_errors = tree.has_errors;
        Self {
            ir,
            dialect,
            root: tree.root(),
            errors: PendingErrors::new(tree),
            type_names: Scopes::default(),
            classes: Vec::new(),
            bindings: Vec::new(),
            switch_result: None,
            records: OnceCell::new(),
        }
    }

    fn is_apex(&self) -> bool {
        matches!(self.dialect, Dialect::Apex(_))
    }

    /// The name that an identifier has in the IR.
    fn spelled(&self, identifier: Node, namespace: Namespace) -> Name {
        match &self.dialect {
            Dialect::Java => identifier.name(),
            Dialect::Apex(names) => names.spelled(identifier, namespace),
        }
    }

    /// Declares a variable, and also gives the name under which it is in scope.
    fn declare_variable(&mut self, identifier: Node, ty: Option<TypeId>) -> (VariableId, Name) {
        let variable = self.ir.declare(identifier.name(), ty);
        if !self.is_apex() {
            return (variable, identifier.name());
        }
        let key = apex::folded(identifier.text());
        self.ir.variables.bind(key, variable);
        (variable, key)
    }

    /// Runs `lower` in a scope of its own.
    fn scoped<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let (variables, type_names) = (self.ir.variables.open(), self.type_names.open());
        let lowered = lower(self);
        self.ir.variables.close(variables);
        self.type_names.close(type_names);
        lowered
    }
}

/// Whether a declaration has a modifier. Of Java's, trees keep only `static`, `final` and `synchronized`.
fn has_modifier(declaration: Node, keyword: &str) -> bool {
    modifier(declaration, keyword).is_some()
}

fn modifier<'t>(declaration: Node<'t>, keyword: &str) -> Option<Node<'t>> {
    declaration.child(Kind::Modifiers)?.children().find(|modifier| modifier.text().eq_ignore_ascii_case(keyword))
}
