//! The generated type, as a user meets it.

use starlang::{Label, Nodes, starlang};

starlang! {
    /// Reachability, and its complement.
    pub struct Reach;

    input start(X), edge(X, Y).
    output reached, unreached.

    reached(X) :- start(X).
    reached(X) :- reached(Y), edge(Y, X).
    unreached(X) :- !reached(X).
}

fn list<N: Clone>(nodes: &Nodes<N>) -> Vec<N> {
    nodes.iter().cloned().collect()
}

#[test]
fn nodes_are_any_values_and_keep_their_order() {
    let mut program = Reach::new();
    program.extend_edge([(("z", 1), ("y", 2)), (("x", 3), ("z", 1))]);
    program.insert_edge(("y", 2), ("a", 4));
    program.insert_start(("z", 1));
    let found = program.run();
    assert_eq!(list(&found.reached), [("z", 1), ("y", 2), ("a", 4)]);
    assert_eq!((found.unreached.len(), found.unreached.is_empty()), (1, false));
    assert!(found.unreached.contains(&("x", 3)) && !found.unreached.contains(&("never seen", 0)));
}

#[test]
fn a_program_without_facts_finds_nothing() {
    let found = Reach::<String>::default().run();
    assert!(found.reached.is_empty() && found.unreached.is_empty());
}

#[test]
fn a_clone_takes_further_facts() {
    let mut program = Reach::new();
    program.insert_start('a');
    let mut wider = program.clone();
    wider.insert_edge('a', 'b');
    assert_eq!(format!("{:?} {:?}", program.run().reached, wider.run().reached), "{'a'} {'a', 'b'}");
}

#[test]
fn dense_nodes_range_over_their_count_and_may_exceed_it() {
    let mut program = Reach::dense(4);
    program.insert_start(2);
    program.extend_edge(vec![(2, 0)]);
    assert_eq!(list(&program.clone().run().unreached), [1, 3]);
    program.extend_edge([(0, 5)]);
    program.insert_edge(7, 0);
    let found = program.run();
    assert_eq!((list(&found.reached), list(&found.unreached)), (vec![0, 2, 5], vec![1, 3, 4, 6, 7]));
    assert!(!found.unreached.contains(&u32::MAX));
}

#[test]
fn literals_match_labels() {
    starlang! {
        struct Search;
        output named, valued.
        named = "Runtime.exec" or ~"get.*".
        valued = (2 or true).
    }
    let mut program = Search::new();
    let labels = [
        Label::name("java.lang.Runtime.exec"),
        Label::string("java.lang.Runtime.exec"),
        Label::name("a.getB"),
        Label::integer(2),
        Label::float(2.0),
        Label::string("2"),
        Label::boolean(true),
        Label::boolean(false),
    ];
    labels.into_iter().enumerate().for_each(|(node, label)| program.label(node, label));
    let found = program.run();
    assert_eq!((list(&found.named), list(&found.valued)), (vec![0, 2], vec![3, 4, 6]));
}

#[test]
fn names_may_be_keywords_or_those_of_generated_items() {
    starlang! {
        struct N;
        input new(X), Label(X), type(X, Y), Type(X, Y).
        output run, fn, gen, crate, crate_, None.
        run(X) :- new(X).
        run(X) :- run(Y), type(Y, X).
        run(X) :- run(Y), Type(Y, X).
        fn(X) :- Label(X).
        gen(X) :- type(X, _).
        crate(X) :- Type(X, _).
        crate_(X) :- Type(_, X).
        None(X) :- !run(X).
    }
    let mut program = N::new();
    program.insert_new(1);
    program.insert_Label(9);
    program.insert_type(1, 2);
    program.insert_Type(2, 3);
    let found = program.run();
    assert_eq!(list(&found.run), [1, 2, 3]);
    let others = [&found.r#fn, &found.r#gen, &found.crate__, &found.crate_, &found.None];
    assert_eq!(others.map(list), [[9], [1], [2], [3], [9]]);
}
