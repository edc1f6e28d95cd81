//! Compressed adjacency lists.

use super::Node;

/// The way in which a step walks the pairs `(a, b)` of a relation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From `a` to `b`.
    Forward,
    /// From `b` to `a`.
    Backward,
}

impl Direction {
    pub(super) fn reversed(self) -> Self {
        match self {
            Self::Forward => Self::Backward,
            Self::Backward => Self::Forward,
        }
    }
}

/// The neighbours of each node along one relation, in one direction.
#[derive(Clone, Debug)]
pub struct Adjacency {
    /// Without it every node has a row. With it only those that have a neighbour do.
    occupied: Option<Vec<Occupied>>,
    /// Row `r` is `targets[starts[r]..starts[r + 1]]`.
    starts: Vec<u32>,
    targets: Vec<Node>,
}

/// Which of 64 nodes have a row, and how many rows come before theirs.
#[derive(Clone, Copy, Debug, Default)]
struct Occupied {
    nodes: u64,
    before: u32,
}

impl Occupied {
    #[inline]
    fn row(self, node: Node) -> usize {
        (self.before + (self.nodes & ((1 << (node % 64)) - 1)).count_ones()) as usize
    }
}

/// A relation with fewer pairs than one in so many nodes does not get a row for every node.
const SPARSE_BELOW: usize = 2;

pub(super) static NO_NEIGHBOURS: Adjacency =
    Adjacency { occupied: Some(Vec::new()), starts: Vec::new(), targets: Vec::new() };

impl Adjacency {
    pub(super) fn new(node_count: usize, pairs: &[(Node, Node)], direction: Direction) -> Self {
        assert!(u32::try_from(pairs.len()).is_ok(), "a relation holds fewer than 2^32 pairs");
        match direction {
            Direction::Forward => Self::of_edges(node_count, pairs.iter().copied()),
            Direction::Backward => Self::of_edges(node_count, pairs.iter().map(|&(a, b)| (b, a))),
        }
    }

    fn of_edges(node_count: usize, edges: impl ExactSizeIterator<Item = (Node, Node)> + Clone) -> Self {
        if edges.len() * SPARSE_BELOW >= node_count {
            let (starts, targets) = group(node_count, edges.map(|(from, to)| (from as usize, to)));
            return Self { occupied: None, starts, targets };
        }
        let mut occupied = vec![Occupied::default(); node_count.div_ceil(64)];
        for (from, _) in edges.clone() {
            occupied[from as usize / 64].nodes |= 1 << (from % 64);
        }
        let mut rows = 0;
        for block in &mut occupied {
            block.before = rows;
            rows += block.nodes.count_ones();
        }
        let (starts, targets) =
            group(rows as usize, edges.map(|(from, to)| (occupied[from as usize / 64].row(from), to)));
        Self { occupied: Some(occupied), starts, targets }
    }

    /// The nodes one step from `node`, in the order of their pairs.
    #[inline]
    pub fn neighbours(&self, node: Node) -> &[Node] {
        let row = match &self.occupied {
            None => node as usize,
            Some(occupied) => match occupied.get(node as usize / 64) {
                Some(block) if block.nodes >> (node % 64) & 1 != 0 => block.row(node),
                _ => return &[],
            },
        };
        &self.targets[self.starts[row] as usize..self.starts[row + 1] as usize]
    }
}

/// A counting sort of `entries` by row.
fn group(rows: usize, entries: impl ExactSizeIterator<Item = (usize, Node)> + Clone) -> (Vec<u32>, Vec<Node>) {
    // Counts lie two places to the right, so that filling the rows leaves each start where it belongs.
    let mut starts = vec![0_u32; rows + 2];
    for (row, _) in entries.clone() {
        starts[row + 2] += 1;
    }
    let mut total = 0;
    for start in &mut starts {
        total += *start;
        *start = total;
    }
    let mut targets = vec![0; entries.len()];
    for (row, target) in entries {
        let next = &mut starts[row + 1];
        targets[*next as usize] = target;
        *next += 1;
    }
    starts.pop();
    (starts, targets)
}
