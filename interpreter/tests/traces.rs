//! Which walk explains a finding.

use starlang::engine::{Database, Node, Program};
use starlang_dl_compiler::compile_text;
use starlang_dl_compiler::plan::Plan;
use starlang_dl_interpreter::Interpreter;

const TEMPLATES: &str = "
    input source(X), blocked(X), sink(X), flow(X, Y), alias(X, Y), argument(X, Y), passes(X, Y), summary(X, Y), exit(X).

    template Aliases<p> { self(X) :- p(X). self(X) :- alias(Y, X), self(Y). }

    template Taint<from, stop, to> {
      tainted(X) :- from(X).
      tainted(X) :- !stop(X), flow(Y, X), tainted(Y).
      tainted(X) :- passes(Y, X), tainted(Y).
      tainted(X) :- summary(A, X), tainted(A), handed_back(A).
      leaving(X) :- tainted(X), exit(X).
      leaving(X) :- tainted(X), flow(X, Y), leaving(Y).
      handed_back(A) :- passes(A, P), leaving(P).
      self(X) :- to(X), tainted(X).
      self(X) :- to(X), argument(A, X), tainted(A).
    }";

type Pairs<'a> = &'a [(Node, Node)];

/// The trace of each finding of `query`.
fn traces(query: &str, sets: &[(&str, &[Node])], edges: &[(&str, Pairs<'_>)]) -> Vec<Vec<Node>> {
    let text = format!("{TEMPLATES} #[rule(id = \"r\", severity = \"note\", message = \"m\")] Found = {query}.");
    let program = compile_text("traces.star", &text).unwrap_or_else(|errors| panic!("{errors}"));
    let interpreter = Interpreter::new(Plan::new(&program));
    let mut database = Database::new(100);
    sets.iter().for_each(|&(name, nodes)| database.insert_set(name, nodes.iter().copied().collect()));
    edges.iter().for_each(|&(name, pairs)| database.insert_edges(name, pairs.to_vec()));
    let evaluation = interpreter.run(&database);
    evaluation.rule(0).iter().map(|node| evaluation.trace(0, node)).collect()
}

#[test]
fn takes_the_shortest_walk_that_is_not_blocked() {
    let flow = [(1, 2), (2, 3), (3, 4), (4, 9), (1, 5), (5, 9), (1, 7), (7, 6), (6, 9), (9, 1)];
    let sets: &[(_, &[_])] = &[("source", &[1]), ("blocked", &[5]), ("sink", &[1, 9])];
    assert_eq!(traces("Taint<source, blocked, sink>", sets, &[("flow", &flow)]), [vec![1], vec![1, 7, 6, 9]]);
}

#[test]
fn steps_over_a_call_by_its_summary() {
    let sets: &[(_, &[_])] = &[("source", &[1]), ("exit", &[51]), ("sink", &[4])];
    let edges: &[(_, Pairs<'_>)] =
        &[("flow", &[(1, 2), (50, 51)]), ("passes", &[(2, 50)]), ("summary", &[(2, 3)]), ("argument", &[(3, 4)])];
    assert_eq!(traces("Taint<source, blocked, sink>", sets, edges), [[1, 2, 3, 4]]);
}

#[test]
fn is_not_misled_by_recursive_arguments() {
    let sets: &[(_, &[_])] = &[("source", &[10]), ("blocked", &[20]), ("sink", &[30])];
    let edges: &[(_, Pairs<'_>)] = &[
        ("alias", &[(10, 1), (20, 5), (30, 3), (30, 4)]),
        ("flow", &[(1, 2), (2, 6), (6, 3), (1, 5), (5, 3)]),
        ("argument", &[(2, 4)]),
    ];
    let query = "Taint<Aliases<source>, Aliases<blocked>, Aliases<sink>>";
    assert_eq!(traces(query, sets, edges), [vec![1, 2, 6, 3], vec![1, 2, 4]]);
}

#[test]
fn passes_through_unions_and_filters() {
    let sets: &[(_, &[_])] = &[("source", &[1]), ("sink", &[2]), ("exit", &[2]), ("blocked", &[8])];
    let query = "blocked or exit and Taint<source, blocked, sink>";
    assert_eq!(traces(query, sets, &[("flow", &[(1, 2)])]), [vec![1, 2], vec![8]]);
}

#[test]
fn is_the_finding_alone_without_positive_recursion() {
    let sets: &[(_, &[_])] = &[("source", &[1]), ("sink", &[2, 3])];
    assert_eq!(traces("sink and not Aliases<source>", sets, &[("alias", &[(1, 2)])]), [[3]]);
}
