//! Checked rules: names are resolved and bodies have the shape of Definition 3.1, but templates are not yet expanded.

use indexmap::{IndexMap, IndexSet};

use crate::id::id;
use crate::normal::{Direction, Domain, EdgeId, InputId, Literal, LiteralId, Report};
use crate::source::{Span, Spanned};

id!(/** A predicate or a template. */ pub(crate) DefinitionId for Checked.definitions: Definition);
id!(/** A hole of the enclosing template. */ pub(crate) HoleId);
id!(/** A head or a helper of the enclosing definition. */ pub(crate) Slot);

#[derive(Debug, Default)]
pub(crate) struct Checked {
    pub domain: Domain,
    /// By name, because that is how facts find them: all namespaces that declare a name mean one relation.
    pub inputs: IndexMap<String, Declaration>,
    pub edges: IndexMap<String, Declaration>,
    pub literals: IndexSet<Literal>,
    pub definitions: Vec<Definition>,
    pub outputs: IndexMap<String, Output>,
    /// By id. The `set` of a report is filled in by expansion.
    pub reports: IndexMap<String, (Report, Spanned<Term>)>,
}

#[derive(Debug, Default)]
pub(crate) struct Declaration {
    pub doc: String,
    /// Where the user declared it, unless only the library did.
    pub by_user: Option<Span>,
}

#[derive(Debug)]
pub(crate) struct Output {
    pub doc: String,
    pub term: Spanned<Term>,
}

/// A template, or a predicate, which is a template with no holes.
#[derive(Debug)]
pub(crate) struct Definition {
    pub name: Spanned<String>,
    pub doc: String,
    /// What each hole takes. One that is never used takes anything.
    pub holes: IndexMap<String, Option<Arity>>,
    /// The written heads, `self` first.
    pub heads: IndexMap<String, IndexSet<Rule>>,
    /// The predicates that Procedure 3.1.1 adds, each with its one rule. Their slots follow those of the heads.
    pub helpers: IndexSet<Rule>,
    /// Whether the user wrote any of it. If so, it is checked even when no output needs it.
    pub by_user: bool,
}

impl Definition {
    pub(crate) fn new(name: &Spanned<String>, by_user: bool) -> Self {
        let heads = IndexMap::from([("self".to_owned(), IndexSet::new())]);
        Self {
            name: name.clone(),
            doc: String::new(),
            holes: IndexMap::new(),
            heads,
            helpers: IndexSet::new(),
            by_user,
        }
    }

    pub(crate) fn is_template(&self) -> bool {
        !self.holes.is_empty()
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Arity {
    Unary,
    Binary,
}

impl Arity {
    pub(crate) fn of(variables: usize) -> Option<Self> {
        match variables {
            1 => Some(Self::Unary),
            2 => Some(Self::Binary),
            _ => None,
        }
    }

    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Unary => "a unary predicate",
            Self::Binary => "an edge",
        }
    }
}

/// Like [`crate::normal::Rule`], over terms. A negated citation is a [`Term::Not`].
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Rule {
    pub local: Vec<Spanned<Term>>,
    pub step: Option<Step>,
    pub disconnected: Vec<Spanned<Term>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Step {
    pub edge: Spanned<Term>,
    pub direction: Direction,
    pub target: Spanned<Term>,
    pub position: usize,
}

/// A set of nodes or an edge.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Term {
    All,
    Literal(LiteralId),
    Input(InputId),
    Edge(EdgeId),
    Hole(HoleId),
    Local(Slot),
    /// A predicate, or a template with its arguments.
    Instance(DefinitionId, Vec<Spanned<Term>>),
    Not(Box<Spanned<Term>>),
    /// An `or` of `and`s.
    Union(Vec<Vec<Spanned<Term>>>),
}

impl Term {
    pub(crate) fn mentions_local(&self) -> bool {
        match self {
            Self::Local(_) => true,
            Self::Instance(_, arguments) => arguments.iter().any(|term| term.value.mentions_local()),
            Self::Not(term) => term.value.mentions_local(),
            Self::Union(terms) => terms.iter().flatten().any(|term| term.value.mentions_local()),
            Self::All | Self::Literal(_) | Self::Input(_) | Self::Edge(_) | Self::Hole(_) => false,
        }
    }
}
