//! Packs components of one shape into the lanes of a fixpoint.

use indexmap::IndexSet;

use super::shape::{Body, Shape};
use super::{Fixpoint, GateId, Relation, RelationId, Route, SetId, Term, Trigger};

/// What sets one component apart from the others of its shape.
pub(super) struct Lane {
    pub(super) name: String,
    /// By relation.
    pub(super) seeds: Vec<Option<SetId>>,
    /// By rule.
    pub(super) guards: Vec<Term>,
    pub(super) results: Vec<(RelationId, SetId)>,
}

pub(super) fn pack(shape: &Shape, lanes: &[Lane]) -> Fixpoint {
    let mut relations = vec![Relation::default(); shape.relations];
    for (number, lane) in (0..).zip(lanes) {
        for (relation, seed) in relations.iter_mut().zip(&lane.seeds) {
            relation.seeds.extend(seed.map(|seed| (number, seed)));
        }
        for &(relation, set) in &lane.results {
            relations[relation.index()].results.push((number, set));
        }
    }
    // Rules with the same guards in every lane, such as all that stop at a sanitizer, share a gate.
    let mut gates = IndexSet::new();
    for (rule, (head, body)) in shape.rules.iter().enumerate() {
        let terms: Vec<_> = lanes.iter().map(|lane| lane.guards[rule].clone()).collect();
        let gate = (!terms.iter().all(Term::is_every_node)).then(|| GateId::new(gates.insert_full(terms).0));
        for (cited, route) in routes(body) {
            relations[cited.index()].triggers.push(Trigger { head: *head, route, gate });
        }
    }
    let lanes = lanes.iter().map(|lane| lane.name.clone()).collect();
    Fixpoint { lanes, relations, gates: gates.into_iter().collect() }
}

/// For each recursive citation of `body`, how its lanes reach the head.
fn routes(body: &Body) -> Vec<(RelationId, Route)> {
    match body {
        Body::Step(cited, walk) => vec![(*cited, Route::Along(*walk))],
        Body::Disconnected(cited) => vec![(*cited, Route::Everywhere)],
        Body::Local(all) => {
            let others = |cited| all.iter().copied().filter(|&other| other != cited).collect();
            all.iter().map(|&cited| (cited, Route::Here(others(cited)))).collect()
        }
    }
}
