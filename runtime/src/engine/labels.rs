//! The names and values of nodes.

use super::literal::Matcher;
use super::{Adjacency, Direction, Literal, Node, NodeSet, Text};

/// What a label's text stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum LabelKind {
    /// A simple or dotted name. Literals also match its dotted suffixes.
    Name,
    /// The content of a string.
    String,
    /// A number, in decimal or with a `0x`, `0o` or `0b` prefix.
    Number,
    /// `true` or `false`.
    Boolean,
}

/// The labels that nodes bear, any number each.
#[derive(Clone, Debug, Default)]
pub struct Labels {
    table: Vec<(Text, LabelKind)>,
    bearers: Vec<(u32, Node)>,
}

impl Labels {
    /// Labels from a table of texts, and pairs of an index into that table and a node that bears it.
    pub fn new(table: Vec<(Text, LabelKind)>, bearers: Vec<(u32, Node)>) -> Self {
        Self { table, bearers }
    }

    /// Gives `node` one more label. A text that many nodes bear is cheaper through [`Labels::new`].
    pub fn push(&mut self, node: Node, text: impl Into<Text>, kind: LabelKind) {
        self.bearers.push((self.table.len() as u32, node));
        self.table.push((text.into(), kind));
    }

    /// The table of texts.
    pub fn table(&self) -> &[(Text, LabelKind)] {
        &self.table
    }

    /// Every node with each of its labels.
    pub fn iter(&self) -> impl Iterator<Item = (Node, &str, LabelKind)> {
        self.bearers.iter().map(|&(label, node)| {
            let (text, kind) = &self.table[label as usize];
            (node, &**text, *kind)
        })
    }

    /// The nodes that each of `literals` matches, from one pass over the table and one over the bearers.
    pub fn resolve(&self, literals: &[Literal]) -> Vec<NodeSet> {
        let mut sets = vec![NodeSet::new(); literals.len()];
        if literals.is_empty() {
            return sets;
        }
        let mut matcher = Matcher::new(literals);
        let mut matches = Vec::new();
        for (label, (text, kind)) in (0..).zip(&self.table) {
            matcher.for_each_match(text, *kind, |literal| matches.push((label, literal)));
        }
        let matches = Adjacency::new(self.table.len(), &matches, Direction::Forward);
        for &(label, node) in &self.bearers {
            for &literal in matches.neighbours(label) {
                sets[literal as usize].insert(node);
            }
        }
        sets
    }
}
