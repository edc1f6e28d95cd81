//! QL as written: nothing is resolved or checked yet.

use starlang_dl_general::Value;

use crate::source::{Span, Spanned};
pub(crate) use crate::syntax::ast::Name;

/// A name, after the modules that it is selected from: `A::B::name`.
#[derive(Debug, Clone)]
pub(crate) struct Path {
    pub modules: Vec<Name>,
    pub name: Name,
}

#[derive(Debug)]
pub(crate) struct File {
    /// The QLDoc comment that it starts with, whole.
    pub header: Option<Span>,
    pub items: Vec<Item>,
}

#[derive(Debug)]
pub(crate) struct Item {
    pub preamble: Preamble,
    pub kind: ItemKind,
}

#[derive(Debug)]
pub(crate) enum ItemKind {
    Import(Import),
    Module(Name, Vec<Item>),
    Class(Class),
    Predicate(Predicate),
    Alias(Name, Namespace, Path),
    Select(Select),
}

/// What a name is looked up among.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Namespace {
    Module,
    Type,
    /// The predicates with this many parameters.
    Predicate(usize),
}

/// What stands before a declaration.
#[derive(Debug, Default)]
pub(crate) struct Preamble {
    pub doc: Option<Span>,
    pub annotations: Vec<Annotation>,
}

impl Preamble {
    pub(crate) fn all<'a>(&'a self, name: &str) -> impl Iterator<Item = &'a Annotation> {
        self.annotations.iter().filter(move |annotation| annotation.name.value == name)
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.all(name).next().is_some()
    }
}

/// `private`, or `bindingset[a, b]`.
#[derive(Debug)]
pub(crate) struct Annotation {
    pub name: Name,
    pub arguments: Vec<Name>,
}

/// `import a.b::M as N`
#[derive(Debug)]
pub(crate) struct Import {
    pub file: Vec<Name>,
    pub selections: Vec<Name>,
    pub alias: Option<Name>,
    pub span: Span,
}

#[derive(Debug)]
pub(crate) struct Class {
    pub name: Name,
    pub extends: Vec<Path>,
    pub instance_of: Vec<Path>,
    pub characteristic: Option<(Preamble, Expr)>,
    pub fields: Vec<(Preamble, Variable)>,
    pub members: Vec<(Preamble, Predicate)>,
}

#[derive(Debug)]
pub(crate) struct Predicate {
    pub name: Name,
    pub result: Option<Path>,
    pub parameters: Vec<Variable>,
    pub body: Option<Expr>,
}

#[derive(Debug, Clone)]
pub(crate) struct Variable {
    pub ty: Path,
    pub name: Name,
}

#[derive(Debug)]
pub(crate) struct Select {
    pub keyword: Span,
    pub variables: Vec<Variable>,
    pub condition: Option<Expr>,
    /// Each with its label.
    pub columns: Vec<(Expr, Option<Name>)>,
    /// Each with whether it is descending.
    pub order: Vec<(Name, bool)>,
}

/// An expression or a formula. A parenthesis may open either, so only lowering tells them apart.
pub(crate) type Expr = Spanned<ExprKind>;

#[derive(Debug)]
pub(crate) enum ExprKind {
    Literal(Value),
    /// Also `this` and `result`.
    Variable(String),
    DontCare,
    Super(Option<Path>),
    Call(Box<Call>),
    Cast(Path, Box<Expr>),
    /// Arithmetic or a comparison of order, spelt as its built-in is named, or `..` for a range.
    Operator(&'static str, Vec<Expr>),
    Set(Vec<Expr>),
    Aggregate(Box<Aggregate>),

    /// `=` or `in`, or `!=` if it is negated.
    Equal {
        left: Box<Expr>,
        right: Box<Expr>,
        is_negated: bool,
    },
    InstanceOf(Box<Expr>, Path),
    /// With no operand, `any()`.
    And(Vec<Expr>),
    /// With no operand, `none()`.
    Or(Vec<Expr>),
    Not(Box<Expr>),
    If(Box<[Expr; 3]>),
    Quantified(Quantifier, Vec<Variable>, Vec<Expr>),
    /// `exists(expression)`
    HasValue(Box<Expr>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Quantifier {
    Exists,
    Forall,
    Forex,
}

#[derive(Debug)]
pub(crate) struct Call {
    pub receiver: Option<Expr>,
    pub path: Path,
    pub closure: Option<Closure>,
    pub arguments: Vec<Expr>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Closure {
    /// `+`
    Transitive,
    /// `*`
    Reflexive,
}

/// An aggregate, or `any(…)`, which has the same form.
#[derive(Debug)]
pub(crate) struct Aggregate {
    pub name: Name,
    pub rank: Option<Expr>,
    pub variables: Vec<Variable>,
    pub range: Option<Expr>,
    /// The expression, and for `concat` the separator, each with the name that `as` gives it.
    pub values: Vec<(Expr, Option<Name>)>,
    /// Each with whether it is descending.
    pub order: Vec<(Expr, bool)>,
}
