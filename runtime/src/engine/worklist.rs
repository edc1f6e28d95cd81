//! The nodes that a fixpoint has yet to visit.

use super::Node;

/// A bitset of nodes that hands them out in ascending sweeps, wrapping around at the end.
///
/// Code graphs mostly point a short way forward. Visiting in node order therefore reads memory in order, and lets the
/// lanes that reach a node arrive before it is visited. Finding the next node never scans empty words, so a graph that
/// points backwards takes many sweeps but no more work.
pub(super) struct Worklist {
    words: Vec<u64>,
    /// The word that is being emptied.
    cursor: usize,
    /// Holds every word that is not zero, except perhaps the one at the cursor.
    occupied: BitTree,
}

impl Worklist {
    pub(super) fn new(node_count: usize) -> Self {
        let words = node_count / 64 + 1;
        Self { words: vec![0; words], cursor: 0, occupied: BitTree::new(words) }
    }

    #[inline]
    pub(super) fn push_if(&mut self, condition: bool, node: Node) {
        let index = node as usize / 64;
        let word = &mut self.words[index];
        let before = *word;
        *word |= u64::from(condition) << (node % 64);
        // One comparison, which seldom holds: the word was zero, is not now, and is away from the cursor.
        if before | u64::from(!condition) | u64::from(index == self.cursor) == 0 {
            self.occupied.insert(index);
        }
    }

    #[inline]
    pub(super) fn pop(&mut self) -> Option<Node> {
        if self.words[self.cursor] == 0 {
            self.cursor = self.occupied.take_from(self.cursor)?;
        }
        let word = &mut self.words[self.cursor];
        let bit = word.trailing_zeros();
        *word &= *word - 1;
        Some(self.cursor as Node * 64 + bit)
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.words[self.cursor] == 0 && self.occupied.is_empty()
    }
}

/// Levels of a [`BitTree`]: enough for one word at the top, with 2^32 nodes.
const LEVELS: usize = 5;

/// A bitset in which each level has a bit for every word of the level below that is not zero.
struct BitTree {
    levels: [Vec<u64>; LEVELS],
}

impl BitTree {
    fn new(size: usize) -> Self {
        Self { levels: std::array::from_fn(|level| vec![0; (size >> (6 * (level + 1))) + 1]) }
    }

    #[inline]
    fn is_empty(&self) -> bool {
        self.levels[LEVELS - 1][0] == 0
    }

    fn insert(&mut self, mut index: usize) {
        for level in &mut self.levels {
            let word = &mut level[index / 64];
            let was_occupied = *word != 0;
            *word |= 1 << (index % 64);
            if was_occupied {
                break;
            }
            index /= 64;
        }
    }

    /// Removes the first member at or after `start`, or else the first of all.
    fn take_from(&mut self, start: usize) -> Option<usize> {
        if self.is_empty() {
            return None;
        }
        let (level, index) = self.subtree_from(start).unwrap_or((LEVELS, 0));
        let lowest = |index: usize, level: &Vec<u64>| index * 64 + level[index].trailing_zeros() as usize;
        let found = self.levels[..level].iter().rfold(index, lowest);
        self.remove(found);
        Some(found)
    }

    /// The level and index of the first set bit that covers only members at or after `start`.
    fn subtree_from(&self, mut start: usize) -> Option<(usize, usize)> {
        for (level, words) in self.levels.iter().enumerate() {
            let rest = words.get(start / 64)? >> (start % 64);
            if rest != 0 {
                return Some((level, start + rest.trailing_zeros() as usize));
            }
            start = start / 64 + 1;
        }
        None
    }

    fn remove(&mut self, mut index: usize) {
        for level in &mut self.levels {
            let word = &mut level[index / 64];
            *word &= !(1 << (index % 64));
            if *word != 0 {
                break;
            }
            index /= 64;
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use proptest::prelude::*;

    use super::*;

    const NODES: Node = 20_000_000;

    proptest! {
        #[test]
        fn pops_in_sweeps_as_a_sorted_set_would(
            actions in prop::collection::vec(prop::option::of(prop_oneof![0..200_u32, 0..9_000_u32, 0..NODES]), 0..200),
        ) {
            let mut worklist = Worklist::new(NODES as usize);
            let (mut model, mut word_start) = (BTreeSet::new(), 0);
            for action in actions {
                if let Some(node) = action {
                    worklist.push_if(false, node / 2);
                    worklist.push_if(true, node);
                    model.insert(node);
                    continue;
                }
                let expected = model.range(word_start..).next().or(model.first()).copied();
                prop_assert_eq!(worklist.pop(), expected);
                if let Some(node) = expected {
                    model.remove(&node);
                    word_start = node / 64 * 64;
                }
                prop_assert_eq!(worklist.is_empty(), model.is_empty());
            }
        }
    }
}
