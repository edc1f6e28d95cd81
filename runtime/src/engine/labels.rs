//! The names and values of nodes.

use std::hash::BuildHasher;
use std::sync::OnceLock;

use rustc_hash::FxBuildHasher;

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
    index: OnceLock<Index>,
}

/// Lets a query cost what it matches, and not what the graph holds.
#[derive(Clone, Debug)]
struct Index {
    /// The labels by the [`bucket`] of their text.
    buckets: Adjacency,
    bearers: Adjacency,
}

/// A name and each of its dotted suffixes fall in one bucket.
fn bucket(text: &str, buckets: usize) -> u32 {
    (FxBuildHasher.hash_one(text.rsplit(['.', ':']).next()) % buckets as u64) as u32
}

impl Labels {
    /// Labels from a table of texts, and pairs of an index into that table and a node that bears it.
    pub fn new(table: Vec<(Text, LabelKind)>, bearers: Vec<(u32, Node)>) -> Self {
        Self { table, bearers, index: OnceLock::new() }
    }

    pub(super) fn without_index(&self) -> Self {
        Self::new(self.table.clone(), self.bearers.clone())
    }

    /// Gives `node` one more label. A text that many nodes bear is cheaper through [`Labels::new`].
    pub fn push(&mut self, node: Node, text: impl Into<Text>, kind: LabelKind) {
        self.index.take();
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

    /// The nodes that bear the label at this position in the table.
    pub fn bearers(&self, label: u32) -> &[Node] {
        self.index().bearers.neighbours(label)
    }

    /// The nodes that each of `literals` matches. Texts are looked up; the other kinds share one pass over the table.
    pub fn resolve(&self, literals: &[Literal]) -> Vec<NodeSet> {
        let mut sets = vec![NodeSet::new(); literals.len()];
        if literals.is_empty() || self.table.is_empty() {
            return sets;
        }
        let (index, count) = (self.index(), self.table.len());
        let alike = |literal: &Literal| match literal {
            Literal::Text(text) => Some(index.buckets.neighbours(bucket(text, count))),
            _ => None,
        };
        let looked_up: Option<Vec<_>> = literals.iter().map(alike).collect();
        let mut candidates = looked_up.map_or_else(|| (0..count as u32).collect(), |lists| lists.concat());
        candidates.sort_unstable();
        candidates.dedup();
        let mut matcher = Matcher::new(literals);
        for label in candidates {
            let (text, kind) = &self.table[label as usize];
            let bearers = index.bearers.neighbours(label);
            matcher.for_each_match(text, *kind, |literal| sets[literal as usize].extend(bearers.iter().copied()));
        }
        sets
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            let count = self.table.len();
            let buckets: Vec<_> = self.table.iter().map(|(text, _)| bucket(text, count)).zip(0..).collect();
            let by_first = |pairs| Adjacency::new(count, pairs, Direction::Forward);
            Index { buckets: by_first(&buckets), bearers: by_first(&self.bearers) }
        })
    }
}
