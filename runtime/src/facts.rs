//! The inputs of a generated type, while the user fills them.

use std::fmt;
use std::hash::Hash;
use std::sync::Arc;

use crate::engine::{Database, Labels, Node, NodeSet, Program};
use crate::numbering::{Numbering, Pairs};
use crate::{Label, Nodes};

/// Facts over values of type `N`. Inputs are addressed by their positions in the lists of names.
#[derive(Clone)]
pub struct Facts<N> {
    numbering: Numbering<N>,
    sets: Vec<(&'static str, NodeSet)>,
    edges: Vec<(&'static str, Pairs<Node>)>,
    labels: Labels,
}

impl Facts<Node> {
    /// Makes the nodes `0..count` their own numbers. No fact may have been added.
    #[must_use]
    pub fn dense(self, count: Node) -> Self {
        Self { numbering: Numbering::dense(count), ..self }
    }
}

impl<N: Hash + Eq> Facts<N> {
    /// No facts, for the given unary and binary inputs.
    pub fn new(sets: &[&'static str], edges: &[&'static str]) -> Self {
        Self {
            numbering: Numbering::Hashed(Default::default()),
            sets: sets.iter().map(|&name| (name, NodeSet::new())).collect(),
            edges: edges.iter().map(|&name| (name, Vec::new())).collect(),
            labels: Labels::default(),
        }
    }

    /// Adds to a unary input.
    pub fn extend_set(&mut self, set: usize, values: impl IntoIterator<Item = N>) {
        self.sets[set].1.extend(values.into_iter().map(|value| self.numbering.number(value)));
    }

    /// Adds one pair to a binary input.
    pub fn insert_edge(&mut self, edge: usize, a: N, b: N) {
        self.edges[edge].1.push((self.numbering.number(a), self.numbering.number(b)));
    }

    /// Adds to a binary input.
    pub fn extend_edges(&mut self, edge: usize, pairs: impl IntoIterator<Item = (N, N)>) {
        let pairs = self.numbering.number_pairs(pairs);
        match &mut self.edges[edge].1 {
            held if held.is_empty() => *held = pairs,
            held => held.extend(pairs),
        }
    }

    /// Gives a value one more label.
    pub fn label(&mut self, value: N, label: Label) {
        self.labels.push(self.numbering.number(value), label.text, label.kind);
    }

    /// Runs `program`, and returns its first `OUTPUTS` outputs.
    pub fn run<const OUTPUTS: usize>(self, program: &dyn Program) -> [Nodes<N>; OUTPUTS] {
        let mut database = Database::new(self.numbering.len());
        self.sets.into_iter().for_each(|(name, nodes)| database.insert_set(name, nodes));
        self.edges.into_iter().for_each(|(name, pairs)| database.insert_edges(name, pairs));
        database.set_labels(self.labels);
        let evaluation = program.run(&database);
        let numbering = Arc::new(self.numbering);
        std::array::from_fn(|output| Nodes::new(Arc::clone(&numbering), evaluation.output(output).clone()))
    }
}

impl<N> fmt::Debug for Facts<N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sets = self.sets.iter().map(|(name, nodes)| (name, nodes.len()));
        let edges = self.edges.iter().map(|(name, pairs)| (name, pairs.len()));
        formatter.debug_map().entries(sets.chain(edges)).finish()
    }
}
