//! Reachability from many sources, straight over the list of edges.
//!
//! When a closure covers much of a graph, following each node's edges through an index spends its time on mispredicted
//! branches and on building the index. If the edges are listed by their first node and mostly go a short way forward, a
//! few passes over the list do the same work with no branch and no index. The number of passes is bounded, and the
//! worklist finishes whatever they leave, so the whole stays linear.

use super::{Lanes, Node};

/// The nodes that are passed over together, when any of them has gained a lane.
pub(super) const STRETCH: usize = 256;
/// An edge is near if it goes at most this far forward.
const NEAR: usize = 32;
/// Far edges wait until there are so many. Applied among the near ones, their cache misses would stall the pass.
const FAR_BATCH: usize = 512;
const MAX_PASSES: usize = 24;
/// Passes pay if there is a seed for every so many nodes, and at most one far edge in so many.
const NODES_PER_SEED: usize = 4096;
const EDGES_PER_FAR: usize = 8;
const SAMPLES: usize = 1024;

type Edge = (Node, Node);

/// Whether passes over these edges are likely to beat the worklist.
pub(super) fn pays_off(edges: &[Edge], node_count: usize, seeds: usize) -> bool {
    let sample = edges.iter().step_by(edges.len() / SAMPLES + 1);
    seeds * NODES_PER_SEED >= node_count
        && sample.clone().filter(|&&edge| is_far(edge)).count() * EDGES_PER_FAR <= sample.count()
        && edges.is_sorted_by_key(|&(from, _)| from)
}

#[inline]
fn is_far((from, to): Edge) -> bool {
    to.wrapping_sub(from) as usize > NEAR
}

/// Spreads the lanes of `table` along `edges`, where `gate` lets them in. Returns, for each stretch of nodes, whether
/// its edges may have more to spread.
pub(super) fn spread<L: Lanes>(table: &mut [L], gate: &[L], edges: &[Edge]) -> Vec<bool> {
    let stretches = table.len().div_ceil(STRETCH);
    let mut rest = edges;
    let by_stretch: Vec<&[Edge]> =
        (1..=stretches).map(|next| rest.split_off(..gallop(rest, next * STRETCH)).unwrap_or_default()).collect();
    let mut pass =
        Pass { gate: &gate[..table.len()], table, dirty: vec![true; stretches], far: Vec::new(), waiting: 0 };
    for _ in 0..MAX_PASSES {
        if !pass.dirty.contains(&true) {
            break;
        }
        for (stretch, edges) in by_stretch.iter().enumerate() {
            if std::mem::take(&mut pass.dirty[stretch]) {
                pass.stretch(stretch, edges);
            }
        }
        pass.flush();
    }
    pass.dirty
}

/// How many of the edges start before `end`. They are few, so the search stays near the front.
fn gallop(edges: &[Edge], end: usize) -> usize {
    let is_before = |&(from, _): &Edge| (from as usize) < end;
    let mut bound = STRETCH;
    while edges.get(bound).is_some_and(is_before) {
        bound *= 2;
    }
    edges[..bound.min(edges.len())].partition_point(is_before)
}

struct Pass<'a, L> {
    table: &'a mut [L],
    gate: &'a [L],
    dirty: Vec<bool>,
    /// The first `waiting` are the far ends of edges, each with the lanes that it is due.
    far: Vec<(Node, L)>,
    waiting: usize,
}

impl<L: Lanes> Pass<'_, L> {
    fn stretch(&mut self, stretch: usize, edges: &[Edge]) {
        let (table, gate) = (&mut *self.table, self.gate);
        let end = table.len().min((stretch + 1) * STRETCH);
        let overhang = end..table.len().min(end + NEAR);
        let mut before = [L::NONE; NEAR];
        before[..overhang.len()].copy_from_slice(&table[overhang.clone()]);
        if self.far.len() < self.waiting + edges.len() {
            self.far.resize(self.waiting + edges.len(), (0, L::NONE));
        }

        let mut waiting = self.waiting;
        for &(from, to) in edges {
            let (lanes, far) = (table[from as usize], is_far((from, to)));
            // A far edge is noted, and here spreads to its own first node, which changes nothing.
            self.far[waiting] = (to, lanes);
            waiting += usize::from(far);
            let near = std::hint::select_unpredictable(far, from, to) as usize;
            table[near] = table[near] | lanes & gate[near];
        }
        self.waiting = waiting;

        if before[..overhang.len()] != table[overhang] {
            self.dirty[stretch + 1] = true;
        }
        if waiting >= FAR_BATCH {
            self.flush();
        }
    }

    fn flush(&mut self) {
        // Reading all first lets the cache misses overlap.
        let due = &mut self.far[..std::mem::take(&mut self.waiting)];
        for (to, lanes) in due.iter_mut() {
            *lanes = *lanes & self.gate[*to as usize] & !self.table[*to as usize];
        }
        for &mut (to, lanes) in due {
            self.table[to as usize] = self.table[to as usize] | lanes;
            self.dirty[to as usize / STRETCH] |= lanes != L::NONE;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const NODES: usize = 3 * STRETCH + 64;

    fn close(table: &mut [u8], gate: &[u8], edges: &[Edge], mut pending: Vec<usize>) {
        while let Some(node) = pending.pop() {
            for &(_, to) in edges.iter().filter(|&&(from, _)| from as usize == node) {
                let news = table[node] & gate[to as usize] & !table[to as usize];
                table[to as usize] |= news;
                pending.extend((news != 0).then_some(to as usize));
            }
        }
    }

    fn assert_leaves_the_rest_dirty(mut expected: Vec<u8>, gate: &[u8], edges: &[Edge]) -> Vec<bool> {
        let mut table = expected.clone();
        close(&mut expected, gate, edges, (0..NODES).collect());
        let dirty = spread(&mut table, gate, edges);
        close(&mut table, gate, edges, (0..NODES).filter(|node| dirty[node / STRETCH]).collect());
        assert_eq!(table, expected);
        dirty
    }

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(24))]
        #[test]
        fn agrees_with_a_worklist(
            seeds in prop::collection::vec(prop_oneof![40 => Just(0), 1 => any::<u8>()], NODES),
            gate in prop::collection::vec(prop_oneof![9 => Just(u8::MAX), 1 => any::<u8>()], NODES),
            steps in prop::collection::vec((0..NODES, prop_oneof![9 => 0..40_usize, 1 => 0..NODES]), 0..2 * NODES),
        ) {
            let mut edges: Vec<_> = steps.iter().map(|&(from, step)| (from as Node, ((from + step) % NODES) as Node)).collect();
            edges.sort_unstable();
            assert_leaves_the_rest_dirty(seeds, &gate, &edges);
        }
    }

    #[test]
    fn gives_up_on_a_backward_chain() {
        let edges: Vec<_> = (1..NODES as Node).map(|node| (node, node - 1)).collect();
        let mut seeds = vec![0; NODES];
        seeds[NODES - 1] = 1;
        assert!(!pays_off(&edges, NODES, 1));
        assert!(assert_leaves_the_rest_dirty(seeds, &[1; NODES], &edges).contains(&true));
    }
}
