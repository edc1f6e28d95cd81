//! What the optimizer saves. That it changes no result is for the differential test to show.

use super::{Operation, Plan};
use crate::compile_text;

const PRELUDE: &str = "
    input a(X), b(X), c(X), d(X), e(X, Y), f(X, Y).
    template Reach<edge, start, stop> { self(X) :- start(X). self(X) :- edge(Y, X), self(Y), !stop(X). }";

fn plan(rules: &str) -> Plan {
    Plan::new(&compile_text("plan.star", &format!("{PRELUDE} {rules}")).unwrap_or_else(|errors| panic!("{errors}")))
}

/// The number of lanes in each fixpoint.
fn lanes(rules: &str) -> Vec<usize> {
    let count =
        |operation| if let Operation::Fixpoint(fixpoint) = operation { Some(fixpoint.lanes.len()) } else { None };
    plan(rules).operations.into_iter().filter_map(count).collect()
}

#[test]
fn equal_sub_plans_exist_once() {
    let plan = plan("output p, q. p(X) :- a(X), e(X, Y), b(Y). q(X) :- e(X, Z), b(Z), a(X), a(X).");
    assert_eq!(plan.outputs[0].1.set, plan.outputs[1].1.set);
    assert_eq!(plan.operations.iter().filter(|operation| matches!(operation, Operation::Step(..))).count(), 1);
}

#[test]
fn what_cannot_matter_is_dropped() {
    let plan = plan("output p. p(X) :- a(X), !a(X), Reach<e, b, \"x\">(X).");
    assert!(plan.literals.is_empty());
    assert!(plan.operations.iter().all(|operation| !matches!(operation, Operation::Fixpoint(_))), "{plan}");
}

#[test]
fn set_operations_are_fused() {
    let plan = plan("output p. p = (a and not (b or c)) or ((b and c) and d).");
    let unions = plan.operations.iter().filter_map(|operation| match operation {
        Operation::Union(_, terms) => Some(terms.iter().map(|term| (term.all.len(), term.none.len()))),
        _ => None,
    });
    let mut terms: Vec<_> = unions.flatten().collect();
    terms.sort_unstable();
    assert_eq!(terms, [(1, 2), (3, 0)], "{plan}");
}

#[test]
fn independent_instances_share_a_fixpoint_whatever_their_arguments() {
    assert_eq!(lanes("output p. p = Reach<e, a, b> or Reach<e, a or c, not d> or Reach<e, b, not *>."), [3]);
}

#[test]
fn instances_that_depend_on_one_another_or_walk_other_edges_do_not() {
    assert_eq!(lanes("output p. p = Reach<e, Reach<e, a, b>, c>."), [1, 1]);
    assert_eq!(lanes("output p. p = Reach<e, a, b> or Reach<f, a, b>."), [1, 1]);
}

#[test]
fn an_instance_waits_for_others_whose_arguments_are_recursive() {
    assert_eq!(lanes("output p. p = Reach<e, a, b> or Reach<e, c, Reach<f, a, d>>."), [1, 2]);
}

#[test]
fn more_instances_than_lanes_take_several_fixpoints() {
    let rules: String = (0..150).map(|n| format!("output p{n}. p{n} = Reach<e, \"{n}\", a>.")).collect();
    assert_eq!(lanes(&rules), [64, 64, 22]);
}
