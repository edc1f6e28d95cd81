//! What a plan is made of.

use crate::id::id;
use crate::normal::{Direction, EdgeId, InputId, Step};

id!(/** A set of nodes that a plan computes. */ pub SetId);
id!(/** A recursive predicate, among those of one fixpoint. */ pub RelationId);
id!(/** A gate, among those of one fixpoint. */ pub GateId);

/// One step of a plan.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Operation {
    /// The set is a unary input.
    Input(SetId, InputId),
    /// The first set is the nodes one step from the second.
    Step(SetId, SetId, Walk),
    /// The set is the union of the terms, computed in one pass.
    Union(SetId, Vec<Term>),
    /// The first set is every node if the second has any: a disconnected citation.
    AllIfAny(SetId, SetId),
    /// Instances of one recursive component.
    Fixpoint(Fixpoint),
}

/// A way through a binary input.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Walk {
    /// The input.
    pub edge: EdgeId,
    /// Whether it goes from the first node of a pair to the second.
    pub forward: bool,
}

impl From<Step> for Walk {
    /// The walk from a step's target to the head of its rule.
    fn from(step: Step) -> Self {
        Self { edge: step.edge, forward: step.direction == Direction::Incoming }
    }
}

/// The nodes that are in each of some sets and in none of some others. With neither, every node.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Term<S = SetId> {
    /// The sets that a node must be in.
    pub all: Vec<S>,
    /// The sets that it must not be in.
    pub none: Vec<S>,
}

impl<S: Copy> Term<S> {
    pub(super) const EVERY_NODE: Self = Self { all: Vec::new(), none: Vec::new() };

    pub(super) fn is_every_node(&self) -> bool {
        self.all.is_empty() && self.none.is_empty()
    }

    /// The one set that the term is, if it is no more than that.
    pub(super) fn as_set(&self) -> Option<S> {
        match (&self.all[..], &self.none[..]) {
            (&[set], []) => Some(set),
            _ => None,
        }
    }

    pub(super) fn sets(&self) -> impl Iterator<Item = S> {
        self.all.iter().chain(&self.none).copied()
    }
}

/// Recursive components that have the same rules and do not depend on one another, one in each lane.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Fixpoint {
    /// For each lane, a name for people. There are at most [`Fixpoint::MAX_LANES`].
    pub lanes: Vec<String>,
    /// The recursive predicates.
    pub relations: Vec<Relation>,
    /// The conditions that are not recursive, each with a term for every lane.
    pub gates: Vec<Vec<Term>>,
}

impl Fixpoint {
    /// The bits of the widest word.
    pub const MAX_LANES: usize = 64;

    /// The bits of the narrowest word that holds all lanes.
    pub fn width(&self) -> usize {
        self.lanes.len().next_power_of_two().max(8)
    }

    /// If this is plain reachability, one relation with one forward step: that step, and the terms of its gate.
    pub fn closure(&self) -> Option<(Walk, &[Term])> {
        let [Relation { triggers, .. }] = &self.relations[..] else { return None };
        match triggers[..] {
            [Trigger { route: Route::Along(walk), gate, .. }] if walk.forward => {
                Some((walk, gate.map_or(&[], |gate| &self.gates[gate.index()])))
            }
            _ => None,
        }
    }

    /// The distinct walks of its rules, sorted.
    pub fn walks(&self) -> Vec<Walk> {
        let triggers = self.relations.iter().flat_map(|relation| &relation.triggers);
        let walks = triggers.filter_map(|trigger| match trigger.route {
            Route::Along(walk) => Some(walk),
            Route::Here(_) | Route::Everywhere => None,
        });
        walks.collect::<std::collections::BTreeSet<_>>().into_iter().collect()
    }
}

/// A recursive predicate, in all lanes.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Relation {
    /// Lanes, and the sets that they start as. The others start empty.
    pub seeds: Vec<(u8, SetId)>,
    /// What to do when a node gains lanes.
    pub triggers: Vec<Trigger>,
    /// The lanes that are read later, and the sets that they become.
    pub results: Vec<(u8, SetId)>,
}

/// A recursive rule, seen from one of its recursive citations.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Trigger {
    /// The relation that gains.
    pub head: RelationId,
    /// The nodes at which it gains.
    pub route: Route,
    /// What must hold at those nodes.
    pub gate: Option<GateId>,
}

/// How lanes travel from a node that gained them.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Route {
    /// They stay at the node, if these other relations have them there too.
    Here(Vec<RelationId>),
    /// To its neighbours.
    Along(Walk),
    /// To every node, for a recursive disconnected citation. Such a trigger has no gate.
    Everywhere,
}
