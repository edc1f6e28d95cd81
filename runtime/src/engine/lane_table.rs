//! A word of lanes for every node.

use super::lanes::Block;
use super::{Lanes, Node};

/// Starts with only the blocks that were written, and becomes a plain array once many are.
///
/// Taint touches few nodes of a large graph, and an array would cost it a page of memory at each. A fixpoint that
/// covers the graph runs twice as fast on the array.
pub(super) struct LaneTable<L> {
    /// Where each block lies in `blocks`; those never written share the blank one at 0. Empty for an array.
    directory: Vec<u32>,
    blocks: Vec<Block<L>>,
}

/// The table becomes an array when one block in so many has been written.
const ARRAY_FROM: usize = 3;

impl<L: Lanes> LaneTable<L> {
    pub(super) fn new(node_count: usize) -> Self {
        Self { directory: vec![0; node_count.div_ceil(64)], blocks: vec![[L::NONE; 64]] }
    }

    pub(super) fn from_blocks(blocks: Vec<Block<L>>) -> Self {
        Self { directory: Vec::new(), blocks }
    }

    #[inline]
    pub(super) fn get(&self, node: Node) -> L {
        let number = node as usize / 64;
        let place = self.directory.get(number).map_or(number, |&place| place as usize);
        self.blocks[place][node as usize % 64]
    }

    /// Whether the block of `node` takes memory.
    #[inline]
    pub(super) fn has_block(&self, node: Node) -> bool {
        self.directory.get(node as usize / 64) != Some(&0)
    }

    /// The lanes of `node`. `fill` supplies, by their numbers, the blocks that come to take memory.
    #[inline]
    pub(super) fn entry(&mut self, node: Node, fill: impl Fn(usize) -> Block<L>) -> &mut L {
        let number = node as usize / 64;
        let place = match self.directory.get(number) {
            None => number,
            Some(0) => self.allocate(number, fill),
            Some(&place) => place as usize,
        };
        &mut self.blocks[place][node as usize % 64]
    }

    #[cold]
    #[inline(never)]
    fn allocate(&mut self, number: usize, fill: impl Fn(usize) -> Block<L>) -> usize {
        let place = self.blocks.len();
        if place * ARRAY_FROM < self.directory.len() {
            self.blocks.push(fill(number));
            self.directory[number] = place as u32;
            return place;
        }
        let block = |(number, place)| if place == 0 { fill(number) } else { self.blocks[place as usize] };
        self.blocks = std::mem::take(&mut self.directory).into_iter().enumerate().map(block).collect();
        number
    }

    /// The blocks that take memory, with their numbers, in ascending order.
    pub(super) fn blocks(&self) -> impl Iterator<Item = (usize, &Block<L>)> {
        (0..self.directory.len().max(self.blocks.len())).filter_map(|number| match self.directory.get(number) {
            None => Some((number, &self.blocks[number])),
            Some(0) => None,
            Some(&place) => Some((number, &self.blocks[place as usize])),
        })
    }
}
