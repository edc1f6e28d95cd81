//! The kernels, each beside a plain model of it.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use starlang::engine::{Database, Direction, Gate, Node, NodeSet, Output, Program, Relation, Root, Sets, Tables, Term};

/// Several pages, and a last word that is partly used.
const NODES: Node = 13_001;

/// Crowded at both ends, so that sets meet, and sparse between, so that pages are missing.
fn node() -> impl Strategy<Value = Node> {
    prop_oneof![4 => 0..70_u32, 4 => NODES - 70..NODES, 1 => 0..NODES]
}

fn nodes() -> impl Strategy<Value = BTreeSet<Node>> {
    btree_set(node(), 0..60)
}

/// A program written by hand, whose outputs are all its sets.
struct Script<F>(Tables, F);

impl<F: Fn(&mut Sets<'_>) + Send + Sync> Program for Script<F> {
    fn tables(&self) -> &Tables {
        &self.0
    }

    fn evaluate(&self, sets: &mut Sets<'_>) {
        self.1(sets);
    }
}

fn run(database: &Database, count: u32, script: impl Fn(&mut Sets<'_>) + Send + Sync) -> Vec<BTreeSet<Node>> {
    let outputs = (0..count).map(|set| Output { name: "".into(), root: Root { set, trace: None } }).collect();
    let (literals, rules, traces) = Default::default();
    let (edges, indexes) = Default::default();
    let program =
        Script(Tables { set_count: count as usize, literals, edges, indexes, rules, outputs, traces }, script);
    let evaluation = program.run(database);
    (0..count as usize).map(|output| evaluation.output(output).iter().collect()).collect()
}

fn database(sets: &[(&str, &BTreeSet<Node>)]) -> Database {
    let mut database = Database::new(NODES as usize);
    sets.iter().for_each(|&(name, nodes)| database.insert_set(name, nodes.iter().copied().collect()));
    database
}

/// Two lanes of reachability from `a` and `b`, each stopped by the other, into sets 2 and 3. Returns the visits.
fn reach(sets: &mut Sets<'_>) -> usize {
    sets.input(0, "a");
    sets.input(1, "b");
    let mut reached = Relation::<u8>::new(sets, &[(0, 0), (1, 1)]);
    let mut gate = Gate::<u8>::new(sets, const { &[Term::new(&[], &[1]), Term::new(&[], &[0])] });
    let edges = sets.database().adjacency("e", Direction::Forward);
    let mut visits = 0;
    while let Some((node, lanes)) = reached.pop() {
        edges.neighbours(node).iter().for_each(|&next| reached.add(next, lanes & gate.at(next)));
        visits += 1;
    }
    reached.store(sets, &[(0, 2), (1, 3)]);
    visits
}

fn model_reach(start: &BTreeSet<Node>, stop: &BTreeSet<Node>, pairs: &[(Node, Node)]) -> BTreeSet<Node> {
    let mut reached = start.clone();
    while let Some(&(_, next)) =
        pairs.iter().find(|(a, b)| reached.contains(a) && !reached.contains(b) && !stop.contains(b))
    {
        reached.insert(next);
    }
    reached
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn a_node_set_is_a_set(inserted in vec(node(), 0..100), probe in node()) {
        let (mut set, mut model) = (NodeSet::new(), BTreeSet::new());
        for node in inserted {
            prop_assert_eq!(set.insert(node), model.insert(node));
        }
        prop_assert!(set.iter().eq(model.iter().copied()));
        prop_assert_eq!((set.len(), set.is_empty()), (model.len(), model.is_empty()));
        prop_assert_eq!(set.contains(probe), model.contains(&probe));
        prop_assert_eq!(set, model.into_iter().collect());
    }

    #[test]
    fn sparse_and_dense_indexes_list_neighbours(pairs in vec((0..150_u32, 0..150_u32), 0..200)) {
        let mut database = Database::new(150);
        database.insert_edges("e", pairs.clone());
        for node in 0..150 {
            let after: Vec<_> = pairs.iter().filter(|pair| pair.0 == node).map(|pair| pair.1).collect();
            let before: Vec<_> = pairs.iter().filter(|pair| pair.1 == node).map(|pair| pair.0).collect();
            prop_assert_eq!(database.adjacency("e", Direction::Forward).neighbours(node), after);
            prop_assert_eq!(database.adjacency("e", Direction::Backward).neighbours(node), before);
        }
    }

    #[test]
    fn a_step_is_the_same_before_and_after_its_index_is_built(from in nodes(), pairs in vec((node(), node()), 0..200)) {
        let mut database = database(&[]);
        database.insert_edges("e", pairs.clone());
        let after: NodeSet = pairs.iter().filter(|pair| from.contains(&pair.0)).map(|pair| pair.1).collect();
        let before: NodeSet = pairs.iter().filter(|pair| from.contains(&pair.1)).map(|pair| pair.0).collect();
        let from = from.into_iter().collect();
        for _ in 0..6 {
            prop_assert_eq!(&database.image("e", Direction::Forward, &from), &after);
            prop_assert_eq!(&database.image("e", Direction::Backward, &from), &before);
        }
    }

    #[test]
    fn unions_of_terms_stay_within_the_domain(a in nodes(), b in nodes(), c in nodes()) {
        let found = run(&database(&[("a", &a), ("b", &b), ("c", &c)]), 6, |sets| {
            (0..).zip(["a", "b", "c"]).for_each(|(set, name)| sets.input(set, name));
            sets.union(3, &[Term::new(&[0, 1], &[2]), Term::new(&[2], &[0])]);
            sets.union(4, &[Term::new(&[], &[0, 1])]);
            sets.all_if_any(5, 3);
        });
        prop_assert_eq!(&found[3], &(&(&(&a & &b) - &c) | &(&c - &a)));
        prop_assert!(found[4].iter().copied().eq((0..NODES).filter(|node| !a.contains(node) && !b.contains(node))));
        prop_assert_eq!(found[5].len(), if found[3].is_empty() { 0 } else { NODES as usize });
    }

    #[test]
    fn lanes_do_not_mix(a in nodes(), b in nodes(), pairs in vec((node(), node()), 0..300)) {
        let mut database = database(&[("a", &a), ("b", &b)]);
        database.insert_edges("e", pairs.clone());
        let found = run(&database, 4, |sets| _ = reach(sets));
        prop_assert_eq!(&found[2], &model_reach(&a, &b, &pairs));
        prop_assert_eq!(&found[3], &model_reach(&b, &a, &pairs));
    }
}

#[test]
fn no_shape_visits_a_node_more_than_once_per_lane() {
    let last = NODES - 1;
    let backward_chain: Vec<_> = (0..last).map(|node| (node + 1, node)).collect();
    let ring = (0..NODES).map(|node| (node, (node + 5_000) % NODES)).collect();
    let hub = (0..last).flat_map(|node| [(last, node), (node, last)]).collect();
    for pairs in [backward_chain, ring, hub] {
        let mut database = database(&[("a", &[last].into()), ("b", &[last].into())]);
        database.insert_edges("e", pairs);
        let found = run(&database, 4, |sets| assert_eq!(reach(sets), NODES as usize));
        assert_eq!([found[2].len(), found[3].len()], [NODES as usize; 2]);
    }
}

#[test]
fn a_missing_relation_is_empty() {
    let database = Database::new(10);
    assert!(database.set("p").is_empty() && database.edges("e").is_empty());
    assert_eq!(database.adjacency("e", Direction::Backward).neighbours(9), []);
    assert!(database.image("e", Direction::Forward, &NodeSet::from_iter([1])).is_empty());
}

#[test]
fn a_lazy_relation_is_computed_once_and_only_when_read() {
    let calls = Arc::new(AtomicUsize::new(0));
    let counter = Arc::clone(&calls);
    let mut database = Database::new(2);
    database.insert_lazy_edges("e", move || {
        counter.fetch_add(1, Ordering::Relaxed);
        vec![(0, 1)]
    });
    assert!(database.image("e", Direction::Forward, &NodeSet::new()).is_empty());
    assert_eq!(calls.load(Ordering::Relaxed), 0);
    assert_eq!(database.adjacency("e", Direction::Backward).neighbours(1), [0]);
    assert_eq!(database.edges("e"), [(0, 1)]);
    assert_eq!(calls.load(Ordering::Relaxed), 1);
}
