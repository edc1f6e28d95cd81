//! The state of a recursive component while it is computed.
//!
//! A back end pops each node that has gained lanes and applies the rules that cite its relation. A node gains each lane
//! once, so the work is linear in the graph.

use super::lane_table::LaneTable;
use super::lanes::{Block, by_lane, by_node};
use super::sweep::{self, STRETCH};
use super::worklist::Worklist;
use super::{Lanes, Node, NodeSet, SetId, Sets, Term};

/// A recursive predicate, in all lanes at once.
pub struct Relation<L> {
    table: LaneTable<L>,
    pending: Worklist,
    node_count: usize,
    /// The lanes that `add_everywhere` has filled.
    full: L,
}

impl<L: Lanes> Relation<L> {
    /// A relation that starts, in each listed lane, as the given set.
    pub fn new(sets: &Sets<'_>, seeds: &[(u8, SetId)]) -> Self {
        let node_count = sets.database().node_count();
        let mut relation =
            Self { table: LaneTable::new(node_count), pending: Worklist::new(node_count), node_count, full: L::NONE };
        for &(lane, set) in seeds {
            sets.get(set).iter().for_each(|node| relation.add(node, L::truncate(1 << lane)));
        }
        relation
    }

    /// As [`new`](Self::new), for a relation whose one rule steps forward along `edge` through `gate`. Where it pays,
    /// most or all of the closure is already done.
    pub fn closure(sets: &Sets<'_>, seeds: &[(u8, SetId)], edge: &str, gate: &[Term]) -> Self {
        let (node_count, edges) = (sets.database().node_count(), sets.database().edges(edge));
        if !sweep::pays_off(edges, node_count, seeds.iter().map(|&(_, set)| sets.get(set).len()).sum()) {
            return Self::new(sets, seeds);
        }
        let mut blocks = vec![[L::NONE; 64]; node_count.div_ceil(64)];
        let table = blocks.as_flattened_mut();
        for &(lane, set) in seeds {
            sets.get(set).iter().for_each(|node| table[node as usize] = table[node as usize] | L::truncate(1 << lane));
        }
        let gate: Vec<_> = (0..node_count.div_ceil(64)).map(|block| gate_block(sets, gate, block)).collect();
        let dirty = sweep::spread(table, gate.as_flattened(), edges);
        let mut pending = Worklist::new(node_count);
        for stretch in (0..dirty.len()).filter(|&stretch| dirty[stretch]) {
            let nodes = stretch * STRETCH..node_count.min((stretch + 1) * STRETCH);
            nodes.for_each(|node| pending.push_if(table[node] != L::NONE, node as Node));
        }
        Self { table: LaneTable::from_blocks(blocks), pending, node_count, full: L::NONE }
    }

    /// The lanes in which `node` is a member so far.
    #[inline]
    pub fn at(&self, node: Node) -> L {
        self.table.get(node)
    }

    /// Makes `node` a member in `lanes`, and schedules it if that is news.
    #[inline(always)]
    pub fn add(&mut self, node: Node, lanes: L) {
        if self.table.has_block(node) || lanes != L::NONE {
            // Whether it is news is a coin toss to the processor, so nothing branches on that.
            let held = self.table.entry(node, |_| [L::NONE; 64]);
            let is_news = lanes & !*held != L::NONE;
            *held = *held | lanes;
            self.pending.push_if(is_news, node);
        }
    }

    /// Makes every node a member in `lanes`. This is how a recursive disconnected citation comes true.
    #[inline]
    pub fn add_everywhere(&mut self, lanes: L) {
        if lanes & !self.full != L::NONE {
            self.full = self.full | lanes;
            (0..self.node_count).for_each(|node| self.add(node as Node, lanes));
        }
    }

    /// Whether there is nothing left to pop in any of `relations`.
    #[inline]
    pub fn are_settled<'a>(relations: impl IntoIterator<Item = &'a Self>) -> bool {
        relations.into_iter().all(|relation| relation.pending.is_empty())
    }

    /// The next node that has gained lanes since it was last popped, with all its lanes.
    #[inline]
    pub fn pop(&mut self) -> Option<(Node, L)> {
        let node = self.pending.pop()?;
        Some((node, self.at(node)))
    }

    /// Makes each listed lane the given set.
    pub fn store(&self, sets: &mut Sets<'_>, results: &[(u8, SetId)]) {
        if results.is_empty() {
            return;
        }
        let mut lanes = vec![NodeSet::new(); results.len()];
        for (number, block) in self.table.blocks() {
            let words = by_lane(block);
            for (nodes, &(lane, _)) in lanes.iter_mut().zip(results) {
                nodes.insert_word(number, words[usize::from(lane)]);
            }
        }
        for (nodes, &(_, set)) in lanes.into_iter().zip(results) {
            sets.put(set, nodes);
        }
    }
}

/// What the citations of a rule that are not recursive allow, in all lanes at once.
///
/// It is computed only around the nodes that the fixpoint reaches, since a sanitizer may cover much of a graph in which
/// taint touches little.
pub struct Gate<'a, L> {
    sets: &'a Sets<'a>,
    terms: &'a [Term],
    table: LaneTable<L>,
}

impl<'a, L: Lanes> Gate<'a, L> {
    /// A gate with one term for each lane.
    pub fn new(sets: &'a Sets<'a>, terms: &'a [Term]) -> Self {
        Self { sets, terms, table: LaneTable::new(sets.database().node_count()) }
    }

    /// The lanes whose term holds at `node`.
    #[inline]
    pub fn at(&mut self, node: Node) -> L {
        *self.table.entry(node, |block| gate_block(self.sets, self.terms, block))
    }
}

/// With no terms, every lane is open.
fn gate_block<L: Lanes>(sets: &Sets<'_>, terms: &[Term], block: usize) -> Block<L> {
    let mut words = [if terms.is_empty() { u64::MAX } else { 0 }; 64];
    words.iter_mut().zip(terms).for_each(|(word, term)| *word = sets.word(term, block));
    by_node(words)
}
