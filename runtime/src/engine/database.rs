//! The extensional relations that a program runs on.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock, OnceLock};

use super::adjacency::NO_NEIGHBOURS;
use super::{Adjacency, Direction, Labels, Node, NodeSet};

type Pairs = Vec<(Node, Node)>;
/// A pair from each node of the range to the one node.
type Run = (Range<Node>, Node);

/// Named sets and edge relations over the nodes `0..node_count`, and the nodes' labels.
///
/// A relation that was never inserted is empty. Indexes are built when first walked and then kept, so any number of
/// programs can run on one database, from any thread.
#[derive(Default)]
pub struct Database {
    node_count: usize,
    sets: BTreeMap<String, NodeSet>,
    edges: BTreeMap<String, Relation>,
    labels: Labels,
}

struct Relation {
    pairs: LazyLock<Pairs, Box<dyn FnOnce() -> Pairs + Send>>,
    /// The same pairs in short, for a relation that was given so.
    runs: Option<Arc<[Run]>>,
    /// By direction.
    indexes: [Index; 2],
}

#[derive(Default)]
struct Index {
    adjacency: OnceLock<Adjacency>,
    /// How many steps would have used it.
    wanted: AtomicUsize,
}

/// Building an index costs about as much as this many passes over the pairs.
const PASSES_PER_INDEX: usize = 3;

impl Database {
    /// A database with no facts. Every node later put into it must be below `node_count`.
    pub fn new(node_count: usize) -> Self {
        Self { node_count, ..Self::default() }
    }

    /// A copy that has yet to build its indexes, so that a benchmark counts them.
    #[must_use]
    pub fn without_indexes(&self) -> Self {
        let mut copy =
            Self { sets: self.sets.clone(), labels: self.labels.without_index(), ..Self::new(self.node_count) };
        for (name, relation) in &self.edges {
            match &relation.runs {
                Some(runs) => copy.insert_runs(name, runs.to_vec()),
                None => copy.insert_edges(name, relation.pairs.to_vec()),
            }
        }
        copy
    }

    /// The size of the active domain.
    pub fn node_count(&self) -> usize {
        self.node_count
    }

    /// Sets the unary relation `name`.
    pub fn insert_set(&mut self, name: impl Into<String>, nodes: NodeSet) {
        self.sets.insert(name.into(), nodes);
    }

    /// Sets the binary relation `name`. Pairs may come in any order, and more than once.
    pub fn insert_edges(&mut self, name: impl Into<String>, pairs: Vec<(Node, Node)>) {
        self.insert_lazy_edges(name, || pairs);
    }

    /// Sets the binary relation `name` to pairs that are computed only if they are read.
    pub fn insert_lazy_edges(
        &mut self,
        name: impl Into<String>,
        pairs: impl FnOnce() -> Vec<(Node, Node)> + Send + 'static,
    ) {
        let relation = Relation { pairs: LazyLock::new(Box::new(pairs)), runs: None, indexes: Default::default() };
        self.edges.insert(name.into(), relation);
    }

    /// Sets the binary relation `name` to a pair from each node of a range to the range's owner.
    pub fn insert_runs(&mut self, name: impl Into<String>, runs: Vec<(Range<Node>, Node)>) {
        let runs = Arc::<[Run]>::from(runs);
        let kept = Some(Arc::clone(&runs));
        let pairs = move || runs.iter().flat_map(|(nodes, owner)| nodes.clone().map(|node| (node, *owner))).collect();
        let relation = Relation { pairs: LazyLock::new(Box::new(pairs)), runs: kept, indexes: Default::default() };
        self.edges.insert(name.into(), relation);
    }

    /// Sets the names and values that literals match.
    pub fn set_labels(&mut self, labels: Labels) {
        self.labels = labels;
    }

    /// The unary relation `name`.
    pub fn set(&self, name: &str) -> &NodeSet {
        static EMPTY: NodeSet = NodeSet::new();
        self.sets.get(name).unwrap_or(&EMPTY)
    }

    /// The binary relation `name`, as it was inserted.
    pub fn edges(&self, name: &str) -> &[(Node, Node)] {
        self.edges.get(name).map_or(&[], |relation| &relation.pairs)
    }

    /// The names of the unary relations, sorted.
    pub fn set_names(&self) -> impl Iterator<Item = &str> {
        self.sets.keys().map(String::as_str)
    }

    /// The names of the binary relations, sorted.
    pub fn edge_names(&self) -> impl Iterator<Item = &str> {
        self.edges.keys().map(String::as_str)
    }

    /// The names and values of the nodes.
    pub fn labels(&self) -> &Labels {
        &self.labels
    }

    /// The index of the binary relation `name`.
    pub fn adjacency(&self, name: &str, direction: Direction) -> &Adjacency {
        self.edges.get(name).map_or(&NO_NEIGHBOURS, |relation| {
            let index = &relation.indexes[direction as usize];
            index.adjacency.get_or_init(|| Adjacency::new(self.node_count, &relation.pairs, direction))
        })
    }

    /// The nodes one step from `from` along the binary relation `name`.
    pub fn image(&self, name: &str, direction: Direction, from: &NodeSet) -> NodeSet {
        let Some(relation) = self.edges.get(name).filter(|_| !from.is_empty()) else { return NodeSet::new() };
        if let Some(runs) = &relation.runs {
            return image_of_runs(runs, direction, from);
        }
        if from.len() < relation.pairs.len() && relation.indexes[direction as usize].pays_off() {
            let adjacency = self.adjacency(name, direction);
            return from.iter().flat_map(|node| adjacency.neighbours(node)).copied().collect();
        }
        let pairs = relation.pairs.iter();
        match direction {
            Direction::Forward => pairs.filter_map(|&(a, b)| from.contains(a).then_some(b)).collect(),
            Direction::Backward => pairs.filter_map(|&(a, b)| from.contains(b).then_some(a)).collect(),
        }
    }
}

fn image_of_runs(runs: &[Run], direction: Direction, from: &NodeSet) -> NodeSet {
    let mut image = NodeSet::new();
    for (nodes, owner) in runs {
        match direction {
            Direction::Forward if from.meets(nodes.clone()) => _ = image.insert(*owner),
            Direction::Backward if from.contains(*owner) => image.insert_range(nodes.clone()),
            _ => {}
        }
    }
    image
}

impl Index {
    /// Whether the index exists, or steps without it have by now cost what it would.
    fn pays_off(&self) -> bool {
        self.adjacency.get().is_some() || self.wanted.fetch_add(1, Ordering::Relaxed) >= PASSES_PER_INDEX
    }
}

impl fmt::Debug for Database {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Database")
            .field("node_count", &self.node_count)
            .field("sets", &self.sets.keys())
            .field("edges", &self.edges.keys())
            .finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn runs_have_the_images_of_their_pairs(
            runs in prop::collection::vec((0..300_u32, 0..200_u32, 0..500_u32), 0..6),
            from in prop::collection::vec(0..500_u32, 0..200),
        ) {
            let mut database = Database::new(500);
            database.insert_runs("runs", runs.iter().map(|&(start, count, owner)| (start..start + count, owner)).collect());
            database.insert_edges("pairs", database.edges("runs").to_vec());
            let from: NodeSet = from.into_iter().collect();
            for direction in [Direction::Forward, Direction::Backward] {
                prop_assert_eq!(database.image("runs", direction, &from), database.image("pairs", direction, &from));
            }
        }
    }
}
