//! Rules as written: nothing is resolved or checked yet.

use crate::normal::Literal;
use crate::source::{Span, Spanned};

pub(crate) type Name = Spanned<String>;

#[derive(Debug)]
pub(crate) struct Item {
    /// The doc comment, or nothing.
    pub doc: String,
    pub kind: ItemKind,
}

#[derive(Debug)]
pub(crate) enum ItemKind {
    /// `import std.`
    ImportStd,
    /// `import "file".`
    Import(Spanned<String>),
    /// `pack "a", "b".`
    Packs(Vec<Spanned<String>>),
    /// `passes declared.`
    Passes(Name),
    Inputs(Vec<Atom>),
    Outputs(Vec<Name>),
    Template(Template),
    Clause(Option<Attribute>, Clause),
    /// `extend` and a clause.
    Extension(Clause),
}

/// `name(X, Y)` in a declaration.
#[derive(Debug)]
pub(crate) struct Atom {
    pub name: Name,
    pub variables: Spanned<Vec<Name>>,
}

#[derive(Debug)]
pub(crate) struct Template {
    pub name: Name,
    pub holes: Vec<Name>,
    pub clauses: Vec<Clause>,
}

#[derive(Debug)]
pub(crate) struct Clause {
    pub head: Name,
    pub body: Body,
}

#[derive(Debug)]
pub(crate) enum Body {
    /// `(X) :- citations.`
    Rule { variables: Spanned<Vec<Name>>, citations: Vec<Citation> },
    /// `= query.`
    Query(Spanned<Query>),
}

#[derive(Debug)]
pub(crate) struct Citation {
    pub negated: bool,
    /// A literal or a reference.
    pub cited: Spanned<Query>,
    pub variables: Vec<Name>,
    pub span: Span,
}

/// A Codesearch expression.
#[derive(Debug)]
pub(crate) enum Query {
    /// `*`
    All,
    Literal(Literal),
    /// A name, with the arguments in its angle brackets if it has any.
    Reference(Name, Vec<Spanned<Query>>),
    /// A predicate of a lender or the library, even if the namespace has that name. Only the compiler writes it.
    Imported(Name),
    Not(Box<Spanned<Query>>),
    And(Vec<Spanned<Query>>),
    Or(Vec<Spanned<Query>>),
}

/// `#[rule(…)]`
pub(crate) type Attribute = Spanned<Vec<Setting>>;

/// `key = literal` or `key = [literal, …]`
#[derive(Debug)]
pub(crate) struct Setting {
    pub key: Name,
    pub values: Vec<Spanned<Query>>,
    pub span: Span,
}
