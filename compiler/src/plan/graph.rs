//! Set expressions in which equal ones exist once. That is how a plan shares work across a pack.

use std::collections::HashMap;

use indexmap::IndexSet;

use super::shape::Shape;
use super::{RelationId, Term, Walk};
use crate::id::id;
use crate::normal::{InputId, LiteralId, PredicateId};

id!(/** An expression. Its operands have smaller ids. */ pub(super) ExprId for Graph.exprs: Expr);
id!(/** A shape. */ pub(super) ShapeId for Graph.shapes: Shape);

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) enum Expr {
    Input(InputId),
    Literal(LiteralId),
    Step(ExprId, Walk),
    Union(Vec<Term<ExprId>>),
    AllIfAny(ExprId),
    /// Not a set, but what its members are read from.
    Component(Component),
    Member(ExprId, RelationId),
}

/// A recursive component: a shape, and what fills it.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct Component {
    pub(super) shape: ShapeId,
    /// For each relation, what its rules with no recursive citation give, unless that is nothing.
    pub(super) seeds: Vec<Option<ExprId>>,
    /// For each rule of the shape, its other citations.
    pub(super) guards: Vec<Term<ExprId>>,
}

impl Expr {
    pub(super) fn operands(&self) -> Vec<ExprId> {
        match self {
            Self::Input(_) | Self::Literal(_) => Vec::new(),
            Self::Step(operand, _) | Self::AllIfAny(operand) | Self::Member(operand, _) => vec![*operand],
            Self::Union(terms) => terms.iter().flat_map(Term::sets).collect(),
            Self::Component(Component { seeds, guards, .. }) => {
                seeds.iter().flatten().copied().chain(guards.iter().flat_map(Term::sets)).collect()
            }
        }
    }
}

/// The expressions of a program. Its constructors fold away whatever is known to be empty or everything.
pub(super) struct Graph {
    pub(super) exprs: Vec<Expr>,
    pub(super) shapes: IndexSet<Shape>,
    /// For each component, a predicate to name it after.
    pub(super) names: HashMap<ExprId, PredicateId>,
    pub(super) empty: ExprId,
    pub(super) all: ExprId,
    ids: HashMap<Expr, ExprId>,
}

impl Graph {
    pub(super) fn new() -> Self {
        Self {
            exprs: vec![Expr::Union(Vec::new()), Expr::Union(vec![Term::EVERY_NODE])],
            shapes: IndexSet::new(),
            names: HashMap::new(),
            empty: ExprId::new(0),
            all: ExprId::new(1),
            ids: HashMap::new(),
        }
    }

    pub(super) fn ids(&self) -> impl DoubleEndedIterator<Item = ExprId> + use<> {
        (0..self.exprs.len()).map(ExprId::new)
    }

    pub(super) fn intern(&mut self, expr: Expr) -> ExprId {
        *self.ids.entry(expr).or_insert_with_key(|expr| {
            self.exprs.push(expr.clone());
            ExprId::new(self.exprs.len() - 1)
        })
    }

    pub(super) fn step(&mut self, from: ExprId, walk: Walk) -> ExprId {
        if from == self.empty { from } else { self.intern(Expr::Step(from, walk)) }
    }

    pub(super) fn all_if_any(&mut self, witness: ExprId) -> ExprId {
        // Where there is no node at all, every node and no node are the same set.
        if witness == self.empty || witness == self.all { witness } else { self.intern(Expr::AllIfAny(witness)) }
    }

    pub(super) fn union(&mut self, terms: Vec<Term<ExprId>>) -> ExprId {
        let terms = self.simplify_union(terms);
        match &terms[..] {
            [] => self.empty,
            [first, ..] if first.is_every_node() => self.all,
            [only] if let Some(set) = only.as_set() => set,
            _ => self.intern(Expr::Union(terms)),
        }
    }

    /// The distinct terms that may hold, sorted.
    pub(super) fn simplify_union(&self, terms: Vec<Term<ExprId>>) -> Vec<Term<ExprId>> {
        let mut terms: Vec<_> = terms.into_iter().map(|term| self.simplify(term)).collect();
        terms.retain(|term| !self.is_never(term));
        terms.sort();
        terms.dedup();
        terms
    }

    /// The canonical form of `term`.
    pub(super) fn simplify(&self, mut term: Term<ExprId>) -> Term<ExprId> {
        for (sets, neutral) in [(&mut term.all, self.all), (&mut term.none, self.empty)] {
            sets.retain(|&set| set != neutral);
            sets.sort();
            sets.dedup();
        }
        let is_contradiction = term.none.iter().any(|set| *set == self.all || term.all.binary_search(set).is_ok());
        if is_contradiction || term.all.contains(&self.empty) {
            return Term { all: vec![self.empty], none: Vec::new() };
        }
        term
    }

    /// Whether a canonical term holds nowhere.
    pub(super) fn is_never(&self, term: &Term<ExprId>) -> bool {
        term.as_set() == Some(self.empty)
    }

    /// How often each expression is read on the way to `kept`. Those never read are dead.
    pub(super) fn uses(&self, kept: &[ExprId]) -> Vec<usize> {
        let mut uses = vec![0; self.exprs.len()];
        kept.iter().for_each(|expr| uses[expr.index()] += 1);
        for expr in self.ids().rev() {
            if uses[expr.index()] > 0 {
                self[expr].operands().into_iter().for_each(|operand| uses[operand.index()] += 1);
            }
        }
        uses
    }
}
