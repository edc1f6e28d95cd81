//! Rules in the shape of Definition 3.1.

use super::{EdgeId, InputId, LiteralId, PredicateId};

/// `p(X) :- local(X)…, edge(X, Y), target(Y), disconnected(Z)….` An empty body holds for the whole domain.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct Rule {
    /// The citations of the head variable, in written order.
    pub local: Vec<Citation>,
    /// The one edge that the rule may follow.
    pub step: Option<Step>,
    /// Conditions on the whole database: each holds when some node satisfies it. They may be recursive.
    pub disconnected: Vec<Citation>,
}

impl Rule {
    /// Every unary citation: the local ones and the step's target in written order, then the disconnected ones.
    pub fn citations(&self) -> impl Iterator<Item = Citation> {
        let (before, after) = self.local.split_at(self.step.map_or(0, |step| step.position));
        let target = self.step.map(|step| step.target);
        before.iter().copied().chain(target).chain(after.iter().chain(&self.disconnected).copied())
    }
}

/// An edge between the head variable `X` and a fresh `Y`, with a condition on `Y`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Step {
    /// The relation.
    pub edge: EdgeId,
    /// Which way it points.
    pub direction: Direction,
    /// What `Y` must satisfy: [`Unary::All`] when nothing is asked of it.
    pub target: Citation,
    /// How many of the rule's local citations were written before the edge.
    pub position: usize,
}

/// Which way an edge points, seen from the head variable `X`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Direction {
    /// `edge(Y, X)`: `X` is a successor of a target.
    Incoming,
    /// `edge(X, Y)`: `X` is a predecessor of a target.
    Outgoing,
}

/// A unary citation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Citation {
    /// What is cited.
    pub set: Unary,
    /// Whether the node must lie outside it.
    pub negated: bool,
}

impl Citation {
    /// The citation that every node satisfies.
    pub const ALL: Self = Self { set: Unary::All, negated: false };
}

/// A set of nodes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Unary {
    /// The active domain, `*`.
    All,
    /// A unary input.
    Input(InputId),
    /// The nodes that a literal matches.
    Literal(LiteralId),
    /// A derived predicate.
    Predicate(PredicateId),
}
