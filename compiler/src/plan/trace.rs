//! Chooses, in each rule, the citation that a trace follows.

use indexmap::IndexSet;

use super::graph::ExprId;
use super::lower::Lowering;
use super::{SetId, Term, Walk};
use crate::id::id;
use crate::normal::{Citation, PredicateId, Program, Rule, Unary};

id!(/** A predicate that a trace may pass through. */ pub TraceId);

/// A rule as a trace sees it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TraceRule<S = SetId> {
    /// What holds at the head's node, the head included, besides the followed citation.
    pub guard: Term<S>,
    /// The followed citation.
    pub origin: Origin,
}

/// Where a rule gets its nodes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// From its guard alone: a trace starts here.
    Base,
    /// From this predicate, at the same node.
    Same(TraceId),
    /// From this predicate, one step away.
    Step(TraceId, Walk),
}

/// How well a citation explains the head of its rule, best first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Kinship {
    SameComponent,
    SameInstance,
    Other,
}

pub(super) struct Tracer<'a> {
    program: &'a Program,
    /// For each predicate, the position of its component.
    components: Vec<usize>,
    /// For each predicate, whether it is recursive or positively cites one that leads to recursion.
    leads_to_recursion: Vec<bool>,
    traced: IndexSet<PredicateId>,
}

impl<'a> Tracer<'a> {
    pub(super) fn new(program: &'a Program) -> Self {
        let count = program.predicates.len();
        let mut tracer = Self {
            program,
            components: vec![0; count],
            leads_to_recursion: vec![false; count],
            traced: IndexSet::new(),
        };
        for (position, component) in program.components.iter().enumerate() {
            for &predicate in &component.predicates {
                let mut citations = program[predicate].rules.iter().flat_map(connected);
                tracer.leads_to_recursion[predicate.index()] =
                    component.recursive || citations.any(|(_, citation)| tracer.candidate(citation).is_some());
                tracer.components[predicate.index()] = position;
            }
        }
        tracer
    }

    /// Where the traces of `set` end.
    pub(super) fn entry(&mut self, set: Unary) -> Option<TraceId> {
        self.candidate(Citation { set, negated: false }).map(|predicate| self.id(predicate))
    }

    /// The rules of every predicate that the entries lead to.
    pub(super) fn finish(mut self, lowering: &mut Lowering<'_>) -> Vec<Vec<TraceRule<ExprId>>> {
        let mut tables = Vec::new();
        while let Some(&head) = self.traced.get_index(tables.len()) {
            let rules = self.program[head].rules.iter();
            tables.push(rules.filter_map(|rule| self.rule(head, rule, lowering)).collect());
        }
        tables
    }

    fn id(&mut self, predicate: PredicateId) -> TraceId {
        TraceId::new(self.traced.insert_full(predicate).0)
    }

    fn rule(&mut self, head: PredicateId, rule: &Rule, lowering: &mut Lowering<'_>) -> Option<TraceRule<ExprId>> {
        let followed = self.followed(head, rule);
        let mut rest = rule.clone();
        match followed {
            None => {}
            Some((Place::Local(index), _)) => _ = rest.local.remove(index),
            Some((Place::Step(_), _)) => rest.step = None,
        }
        // A rule that holds nowhere must not bring its citation into the tables, which would keep that alive.
        lowering.possible_body(&rest)?;
        // The head itself lets a search against the rules stay among the facts that hold.
        rest.local.push(Citation { set: Unary::Predicate(head), negated: false });
        let guard = lowering.possible_body(&rest)?;
        let origin = match followed {
            None => Origin::Base,
            Some((Place::Local(_), predicate)) => Origin::Same(self.id(predicate)),
            Some((Place::Step(walk), predicate)) => Origin::Step(self.id(predicate), walk),
        };
        Some(TraceRule { guard, origin })
    }

    /// The first written of the citations that are closest to `head`.
    ///
    /// A recursive predicate never follows what fills a hole: its trace starts at its source, however that was found.
    fn followed(&self, head: PredicateId, rule: &Rule) -> Option<(Place, PredicateId)> {
        let is_recursive = self.program.components[self.components[head.index()]].recursive;
        connected(rule)
            .filter_map(|(place, citation)| Some((place, self.candidate(citation)?)))
            .filter(|&(_, cited)| !is_recursive || self.kinship(head, cited) != Kinship::Other)
            .min_by_key(|&(_, cited)| self.kinship(head, cited))
    }

    fn candidate(&self, citation: Citation) -> Option<PredicateId> {
        let Unary::Predicate(predicate) = citation.set else { return None };
        (!citation.negated && self.leads_to_recursion[predicate.index()]).then_some(predicate)
    }

    fn kinship(&self, head: PredicateId, cited: PredicateId) -> Kinship {
        let instance = |predicate: PredicateId| self.program[predicate].origin.map(|origin| origin.instance);
        if self.components[head.index()] == self.components[cited.index()] {
            Kinship::SameComponent
        } else if instance(head).is_some() && instance(head) == instance(cited) {
            Kinship::SameInstance
        } else {
            Kinship::Other
        }
    }
}

/// Where a citation stands in its rule.
#[derive(Clone, Copy)]
enum Place {
    Local(usize),
    Step(Walk),
}

/// The citations that are not disconnected, in written order.
fn connected(rule: &Rule) -> impl Iterator<Item = (Place, Citation)> {
    let local = rule.local.iter().enumerate().map(|(index, &citation)| (Place::Local(index), citation));
    let position = rule.step.map_or(0, |step| step.position);
    let step = rule.step.map(|step| (Place::Step(step.into()), step.target));
    local.clone().take(position).chain(step).chain(local.skip(position))
}
