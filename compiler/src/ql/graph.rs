//! Which predicates call which.

use std::collections::HashMap;

use indexmap::IndexSet;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

use super::logic::PredicateId;

/// The strongly connected components of what some roots call.
pub(super) struct Components {
    /// Each after those that it calls, with whether it is recursive.
    pub list: Vec<(Vec<PredicateId>, bool)>,
    positions: HashMap<PredicateId, usize>,
}

impl Components {
    pub(super) fn new(
        roots: impl IntoIterator<Item = PredicateId>,
        callees: impl Fn(PredicateId) -> Vec<PredicateId>,
    ) -> Self {
        let (mut reached, mut graph) = (IndexSet::<_>::from_iter(roots), DiGraph::<(), ()>::new());
        let mut calls = Vec::new();
        while let Some(&caller) = reached.get_index(graph.node_count()) {
            let from = graph.add_node(());
            calls.extend(
                callees(caller).into_iter().map(|callee| (from, NodeIndex::new(reached.insert_full(callee).0))),
            );
        }
        graph.extend_with_edges(calls);
        let component = |mut nodes: Vec<NodeIndex>| {
            nodes.sort_unstable();
            let is_recursive = nodes.len() > 1 || graph.contains_edge(nodes[0], nodes[0]);
            (nodes.into_iter().map(|node| reached[node.index()]).collect::<Vec<_>>(), is_recursive)
        };
        let list: Vec<_> = kosaraju_scc(&graph).into_iter().map(component).collect();
        let positions = list.iter().enumerate().flat_map(|(at, (members, _))| members.iter().map(move |&it| (it, at)));
        Self { positions: positions.collect(), list }
    }

    pub(super) fn is_recursive(&self, predicate: PredicateId) -> bool {
        self.positions.get(&predicate).is_some_and(|&position| self.list[position].1)
    }

    pub(super) fn are_together(&self, first: PredicateId, second: PredicateId) -> bool {
        self.positions.get(&first) == self.positions.get(&second)
    }
}
