//! The recursion of a component, with everything else left out.
//!
//! Components of one shape differ only in their seeds and guards, so they can share lanes. That covers the instances of
//! a template whatever fills its unary holes, and also rules that merely look alike.

use std::collections::HashMap;

use super::{RelationId, Walk};
use crate::normal::{Citation, PredicateId, Rule, Step, Unary};

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct Shape {
    /// The component's predicates, and after them the helpers.
    pub(super) relations: usize,
    pub(super) rules: Vec<(RelationId, Body)>,
}

/// The recursive citations of a rule.
///
/// A body never mixes the three kinds. One with a step and a local citation would have to search the edges backwards
/// whenever the local one gained a node; a helper relation remembers instead what has arrived by the step.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) enum Body {
    Local(Vec<RelationId>),
    Step(RelationId, Walk),
    Disconnected(RelationId),
}

pub(super) struct ShapeBuilder {
    members: HashMap<PredicateId, RelationId>,
    shape: Shape,
    /// For each rule of the shape, the citations that are not recursive.
    guards: Vec<Rule>,
    /// Rules with the same head and local citations share the helper for their steps.
    arrivals: HashMap<(RelationId, Vec<RelationId>), RelationId>,
    /// For a relation, the helper that holds every node once it holds any.
    witnesses: HashMap<RelationId, RelationId>,
}

impl ShapeBuilder {
    pub(super) fn new(members: &[PredicateId]) -> Self {
        Self {
            members: members.iter().enumerate().map(|(index, &member)| (member, RelationId::new(index))).collect(),
            shape: Shape { relations: members.len(), rules: Vec::new() },
            guards: Vec::new(),
            arrivals: HashMap::new(),
            witnesses: HashMap::new(),
        }
    }

    pub(super) fn finish(self) -> (Shape, Vec<Rule>) {
        (self.shape, self.guards)
    }

    /// Adds `rule` if it cites a member, and tells whether it does.
    pub(super) fn add_if_recursive(&mut self, head: RelationId, rule: &Rule) -> bool {
        let (mut local, plain_local) = self.split(&rule.local);
        let (disconnected, plain_disconnected) = self.split(&rule.disconnected);
        let step = rule.step.and_then(|step| Some(Body::Step(self.member(step.target)?, step.into())));
        let plain_step = rule.step.filter(|_| step.is_none()).map(|step| Step { position: 0, ..step });
        let guard = Rule { local: plain_local, step: plain_step, disconnected: plain_disconnected };

        local.extend(disconnected.into_iter().map(|relation| self.witness(relation)));
        local.sort();
        local.dedup();
        match (step, local.is_empty()) {
            (None, true) => return false,
            (None, false) => self.push(head, Body::Local(local), guard),
            (Some(step), true) => self.push(head, step, guard),
            (Some(step), false) => {
                let arrival = self.arrival(head, local);
                self.push(arrival, step, guard);
            }
        }
        true
    }

    fn member(&self, citation: Citation) -> Option<RelationId> {
        let Unary::Predicate(predicate) = citation.set else { return None };
        self.members.get(&predicate).copied()
    }

    /// The members that `citations` cite, and the other citations.
    fn split(&self, citations: &[Citation]) -> (Vec<RelationId>, Vec<Citation>) {
        let members = citations.iter().filter_map(|&citation| self.member(citation)).collect();
        (members, citations.iter().copied().filter(|&citation| self.member(citation).is_none()).collect())
    }

    fn arrival(&mut self, head: RelationId, mut local: Vec<RelationId>) -> RelationId {
        let fresh = RelationId::new(self.shape.relations);
        let helper = *self.arrivals.entry((head, local.clone())).or_insert(fresh);
        if helper == fresh {
            self.shape.relations += 1;
            local.push(helper);
            self.push(head, Body::Local(local), Rule::default());
        }
        helper
    }

    fn witness(&mut self, relation: RelationId) -> RelationId {
        let fresh = RelationId::new(self.shape.relations);
        let helper = *self.witnesses.entry(relation).or_insert(fresh);
        if helper == fresh {
            self.shape.relations += 1;
            self.push(helper, Body::Disconnected(relation), Rule::default());
        }
        helper
    }

    fn push(&mut self, head: RelationId, body: Body, guard: Rule) {
        self.shape.rules.push((head, body));
        self.guards.push(guard);
    }
}
