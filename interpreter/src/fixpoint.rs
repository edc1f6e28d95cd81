//! The loop of one recursive component, driven by the plan's triggers.

use starlang::engine::{Adjacency, Gate, Lanes, Node, Relation, SetId, Sets};
use starlang_dl_compiler::plan::{self, Fixpoint, Plan, RelationId, Route, Trigger};

use crate::tables::{direction, set, terms};

pub(crate) fn run(plan: &Plan, fixpoint: &Fixpoint, sets: &mut Sets<'_>) {
    match fixpoint.width() {
        8 => run_in::<u8>(plan, fixpoint, sets),
        16 => run_in::<u16>(plan, fixpoint, sets),
        32 => run_in::<u32>(plan, fixpoint, sets),
        _ => run_in::<u64>(plan, fixpoint, sets),
    }
}

fn run_in<L: Lanes>(plan: &Plan, fixpoint: &Fixpoint, sets: &mut Sets<'_>) {
    let start = |relation: &plan::Relation| match fixpoint.closure() {
        Some((walk, gate)) => Relation::closure(sets, &lane_sets(&relation.seeds), &plan[walk.edge].name, &terms(gate)),
        None => Relation::new(sets, &lane_sets(&relation.seeds)),
    };
    let mut relations: Vec<Relation<L>> = fixpoint.relations.iter().map(start).collect();
    if !Relation::are_settled(&relations) {
        relations = settle(plan, fixpoint, sets, relations);
    }
    for (computed, relation) in relations.into_iter().zip(&fixpoint.relations) {
        computed.store(sets, &lane_sets(&relation.results));
    }
}

fn settle<L: Lanes>(
    plan: &Plan,
    fixpoint: &Fixpoint,
    sets: &Sets<'_>,
    relations: Vec<Relation<L>>,
) -> Vec<Relation<L>> {
    let actions: Vec<Vec<_>> = (fixpoint.relations.iter())
        .map(|relation| relation.triggers.iter().map(|trigger| Action::new(plan, sets, trigger)).collect())
        .collect();
    let gate_terms: Vec<_> = fixpoint.gates.iter().map(|gate| terms(gate)).collect();
    let mut state = State { relations, gates: gate_terms.iter().map(|terms| Gate::new(sets, terms)).collect() };
    while !Relation::are_settled(&state.relations) {
        for (relation, actions) in actions.iter().enumerate() {
            while let Some((node, lanes)) = state.relations[relation].pop() {
                actions.iter().for_each(|action| state.apply(action, node, lanes));
            }
        }
    }
    state.relations
}

fn lane_sets(pairs: &[(u8, plan::SetId)]) -> Vec<(u8, SetId)> {
    pairs.iter().map(|&(lane, id)| (lane, set(id))).collect()
}

/// A trigger with its index looked up.
struct Action<'a> {
    trigger: &'a Trigger,
    reach: Reach<'a>,
}

enum Reach<'a> {
    Here(&'a [RelationId]),
    Along(&'a Adjacency),
    Everywhere,
}

impl<'a> Action<'a> {
    fn new(plan: &Plan, sets: &Sets<'a>, trigger: &'a Trigger) -> Self {
        let reach = match &trigger.route {
            Route::Here(others) => Reach::Here(others),
            Route::Along(walk) => Reach::Along(sets.database().adjacency(&plan[walk.edge].name, direction(*walk))),
            Route::Everywhere => Reach::Everywhere,
        };
        Self { trigger, reach }
    }
}

struct State<'a, L> {
    relations: Vec<Relation<L>>,
    gates: Vec<Gate<'a, L>>,
}

impl<L: Lanes> State<'_, L> {
    #[inline]
    fn apply(&mut self, &Action { trigger, ref reach }: &Action<'_>, node: Node, lanes: L) {
        match reach {
            Reach::Here(others) => {
                let lanes = others.iter().fold(lanes, |lanes, other| lanes & self.relations[other.index()].at(node));
                self.add(trigger, node, lanes);
            }
            Reach::Along(index) => index.neighbours(node).iter().for_each(|&next| self.add(trigger, next, lanes)),
            Reach::Everywhere => self.relations[trigger.head.index()].add_everywhere(lanes),
        }
    }

    #[inline]
    fn add(&mut self, trigger: &Trigger, node: Node, lanes: L) {
        let lanes = trigger.gate.map_or(lanes, |gate| lanes & self.gates[gate.index()].at(node));
        self.relations[trigger.head.index()].add(node, lanes);
    }
}
