//! QL without its sugar: typed first-order formulas over flat terms. Classes, dispatch and expressions are gone.

use std::collections::{BTreeSet, HashMap};

use starlang_dl_general::{self as general, External, Kind, Property, Value};

use super::builtins::Builtin;
use crate::id::id;
use crate::normal::Literal;
use crate::source::{Span, Spanned};

id!(/** A variable. One predicate or one conjunction owns it. */ pub(super) VariableId for Logic.variables: Variable);
id!(/** A predicate. */ pub(super) PredicateId for Logic.predicates: Predicate);

#[derive(Debug, Default)]
pub(super) struct Logic {
    pub variables: Vec<Variable>,
    pub predicates: Vec<Predicate>,
    given: HashMap<Given, PredicateId>,
}

#[derive(Debug)]
pub(super) struct Variable {
    pub kind: Kind,
    /// Only if the user declared it.
    pub name: Option<Spanned<String>>,
}

#[derive(Debug)]
pub(super) struct Predicate {
    pub name: Spanned<String>,
    pub parameters: Vec<VariableId>,
    /// With any, it is infinite, and exists only inlined where one of these sets is bound.
    pub binding_sets: Vec<Vec<VariableId>>,
    /// `any()` for one that is given.
    pub body: Conjunction,
    pub given: Option<Given>,
}

/// A relation that is not written in QL.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) enum Given {
    /// A predicate of the standard library or of a pack.
    Set(String),
    /// A unary relation of the code graph.
    Input(String),
    /// A binary one.
    Edges(String),
    /// The nodes that a Codesearch literal matches.
    Literal(Literal),
    Property(Property),
    External(External),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Term {
    Variable(VariableId),
    Constant(Value),
}

/// Some values of `locals` satisfy all of `conditions`.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Conjunction {
    pub locals: Vec<VariableId>,
    pub conditions: Vec<Spanned<Condition>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) enum Condition {
    Call(PredicateId, Vec<Term>),
    /// One step or more of a binary predicate.
    Closure(PredicateId, [Term; 2]),
    /// Both sides have one kind.
    Equal([Term; 2]),
    Builtin(&'static Builtin, Vec<Term>),
    Not(Conjunction),
    Or(Vec<Conjunction>),
    Aggregate(Box<Aggregate>),
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct Aggregate {
    pub function: general::Aggregate,
    /// Whether it has no result for an empty range.
    pub is_strict: bool,
    /// Its locals are also in scope in `each`, `tuple` and `entry`.
    pub range: Conjunction,
    /// What tells the members of the range apart.
    pub tuple: Vec<Term>,
    /// The expression of a monotonic aggregate. Its locals are also in scope in `entry`.
    pub each: Conjunction,
    /// The keys, then the value.
    pub entry: Vec<Term>,
    pub descending: Vec<bool>,
    pub separator: Term,
    /// The result and its rank.
    pub outputs: [Term; 2],
}

impl Term {
    pub(super) fn variable(self) -> Option<VariableId> {
        if let Self::Variable(variable) = self { Some(variable) } else { None }
    }

    pub(super) fn constant(self) -> Option<Value> {
        if let Self::Constant(value) = self { Some(value) } else { None }
    }
}

impl Logic {
    pub(super) fn variable(&mut self, kind: Kind, name: Option<Spanned<String>>) -> VariableId {
        self.variables.push(Variable { kind, name });
        VariableId::new(self.variables.len() - 1)
    }

    /// A predicate that holds everywhere, until it gets a body.
    pub(super) fn predicate(&mut self, name: Spanned<String>, kinds: &[Kind]) -> PredicateId {
        let parameters = kinds.iter().map(|&kind| self.variable(kind, None)).collect();
        let body = Conjunction::default();
        self.predicates.push(Predicate { name, parameters, binding_sets: Vec::new(), body, given: None });
        PredicateId::new(self.predicates.len() - 1)
    }

    pub(super) fn given(&mut self, given: Given, kinds: &[Kind], span: Span) -> PredicateId {
        if let Some(&known) = self.given.get(&given) {
            return known;
        }
        let name = match &given {
            Given::Set(name) | Given::Input(name) | Given::Edges(name) => name.clone(),
            Given::Literal(literal) => literal.to_string(),
            Given::Property(property) => format!("{property:?}"),
            Given::External(external) => external.name.clone(),
        };
        let id = self.predicate(span.wrap(name), kinds);
        self.predicates[id.index()].given = Some(given.clone());
        self.given.insert(given, id);
        id
    }

    pub(super) fn kinds(&self, predicate: PredicateId) -> Vec<Kind> {
        self[predicate].parameters.iter().map(|&parameter| self[parameter].kind).collect()
    }

    /// A copy of `conjunction` with new locals, and with `renaming` applied to its free variables.
    pub(super) fn copy(
        &mut self,
        mut conjunction: Conjunction,
        mut renaming: HashMap<VariableId, Term>,
    ) -> Conjunction {
        self.rename(&mut conjunction, &mut renaming);
        conjunction
    }

    fn rename(&mut self, conjunction: &mut Conjunction, renaming: &mut HashMap<VariableId, Term>) {
        for local in &mut conjunction.locals {
            let new = self.variable(self[*local].kind, None);
            renaming.insert(std::mem::replace(local, new), Term::Variable(new));
        }
        for condition in &mut conjunction.conditions {
            condition.value.parts_mut().into_iter().for_each(|part| self.rename(part, renaming));
            for term in condition.value.terms_mut() {
                *term = term.variable().and_then(|variable| renaming.get(&variable).copied()).unwrap_or(*term);
            }
        }
    }
}

impl Conjunction {
    pub(super) fn of(condition: Spanned<Condition>) -> Self {
        Self { locals: Vec::new(), conditions: vec![condition] }
    }

    pub(super) fn push(&mut self, span: Span, condition: Condition) {
        self.conditions.push(span.wrap(condition));
    }

    pub(super) fn append(&mut self, other: Self) {
        self.locals.extend(other.locals);
        self.conditions.extend(other.conditions);
    }

    /// Whether it plainly never holds.
    pub(super) fn is_false(&self) -> bool {
        self.conditions.iter().any(|condition| matches!(&condition.value, Condition::Or(none) if none.is_empty()))
    }

    /// Its conditions, at any depth.
    pub(super) fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Spanned<Condition>)) {
        for condition in &self.conditions {
            visit(condition);
            condition.value.parts().into_iter().for_each(|part| part.walk(visit));
        }
    }

    pub(super) fn size(&self) -> usize {
        let mut size = 0;
        self.walk(&mut |_| size += 1);
        size
    }

    /// The predicates that it calls, at any depth.
    pub(super) fn callees(&self) -> Vec<PredicateId> {
        let mut callees = Vec::new();
        self.walk(&mut |condition| callees.extend(condition.value.callee()));
        callees
    }
}

impl Condition {
    pub(super) const FALSE: Self = Self::Or(Vec::new());

    pub(super) fn callee(&self) -> Option<PredicateId> {
        if let Self::Call(callee, _) | Self::Closure(callee, _) = *self { Some(callee) } else { None }
    }

    /// The conjunctions directly within it.
    pub(super) fn parts(&self) -> Vec<&Conjunction> {
        match self {
            Self::Not(inner) => vec![inner],
            Self::Or(branches) => branches.iter().collect(),
            Self::Aggregate(aggregate) => vec![&aggregate.range, &aggregate.each],
            Self::Call(..) | Self::Closure(..) | Self::Equal(_) | Self::Builtin(..) => Vec::new(),
        }
    }

    pub(super) fn parts_mut(&mut self) -> Vec<&mut Conjunction> {
        match self {
            Self::Not(inner) => vec![inner],
            Self::Or(branches) => branches.iter_mut().collect(),
            Self::Aggregate(aggregate) => vec![&mut aggregate.range, &mut aggregate.each],
            Self::Call(..) | Self::Closure(..) | Self::Equal(_) | Self::Builtin(..) => Vec::new(),
        }
    }

    /// The terms that are in none of its parts.
    pub(super) fn terms(&self) -> Vec<Term> {
        match self {
            Self::Call(_, terms) | Self::Builtin(_, terms) => terms.clone(),
            Self::Closure(_, terms) | Self::Equal(terms) => terms.to_vec(),
            Self::Aggregate(it) => [&it.tuple, &it.entry, &[it.separator][..], &it.outputs].concat(),
            Self::Not(_) | Self::Or(_) => Vec::new(),
        }
    }

    pub(super) fn terms_mut(&mut self) -> Vec<&mut Term> {
        match self {
            Self::Call(_, terms) | Self::Builtin(_, terms) => terms.iter_mut().collect(),
            Self::Closure(_, terms) | Self::Equal(terms) => terms.iter_mut().collect(),
            Self::Aggregate(it) => {
                it.tuple.iter_mut().chain(&mut it.entry).chain([&mut it.separator]).chain(&mut it.outputs).collect()
            }
            Self::Not(_) | Self::Or(_) => Vec::new(),
        }
    }

    /// The variables that it mentions and does not own.
    pub(super) fn free(&self) -> BTreeSet<VariableId> {
        let mut free: BTreeSet<_> = self.terms().into_iter().filter_map(Term::variable).collect();
        let parts = self.parts();
        free.extend(parts.iter().flat_map(|part| &part.conditions).flat_map(|condition| condition.value.free()));
        parts.iter().flat_map(|part| &part.locals).for_each(|local| _ = free.remove(local));
        free
    }
}
