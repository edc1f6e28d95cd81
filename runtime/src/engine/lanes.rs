//! Words with one bit per lane.

use std::fmt::Debug;
use std::ops::{BitAnd, BitOr, Not};

/// One bit for each instance of a recursive component that a fixpoint computes.
pub trait Lanes:
    'static + Copy + Debug + Eq + Into<u64> + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self>
{
    /// How many lanes fit.
    const WIDTH: usize;
    /// No lane.
    const NONE: Self;

    /// The low bits of `word`.
    fn truncate(word: u64) -> Self;
}

macro_rules! impl_lanes {
    ($($word:ty),*) => {$(
        impl Lanes for $word {
            const WIDTH: usize = <$word>::BITS as usize;
            const NONE: Self = 0;

            #[inline]
            fn truncate(word: u64) -> Self {
                word as Self
            }
        }
    )*};
}

impl_lanes!(u8, u16, u32, u64);

/// The lanes of 64 consecutive nodes.
pub(super) type Block<L> = [L; 64];

/// Turns a bitset word for each lane into a word of lanes for each node.
pub(super) fn by_node<L: Lanes>(mut words: [u64; 64]) -> Block<L> {
    transpose::<L>(&mut words);
    let mut block = [L::NONE; 64];
    for (square, nodes) in block.chunks_exact_mut(L::WIDTH).enumerate() {
        for (lanes, word) in nodes.iter_mut().zip(&words) {
            *lanes = L::truncate(word >> (square * L::WIDTH));
        }
    }
    block
}

/// The inverse of [`by_node`].
pub(super) fn by_lane<L: Lanes>(block: &Block<L>) -> [u64; 64] {
    let mut words = [0; 64];
    for (square, nodes) in block.chunks_exact(L::WIDTH).enumerate() {
        for (word, &lanes) in words.iter_mut().zip(nodes) {
            *word |= lanes.into() << (square * L::WIDTH);
        }
    }
    transpose::<L>(&mut words);
    words
}

/// Transposes each of the squares of bits that lie side by side in the first `L::WIDTH` words.
#[inline]
fn transpose<L: Lanes>(words: &mut [u64; 64]) {
    let words = &mut words[..L::WIDTH];
    swap_corners::<32>(words);
    swap_corners::<16>(words);
    swap_corners::<8>(words);
    swap_corners::<4>(words);
    swap_corners::<2>(words);
    swap_corners::<1>(words);
}

/// In each square of side `2 * HALF`, swaps the two quarters off the diagonal.
#[inline(always)]
fn swap_corners<const HALF: usize>(words: &mut [u64]) {
    let low_halves = u64::MAX / ((1 << HALF) + 1);
    for square in words.chunks_exact_mut(2 * HALF) {
        let (upper, lower) = square.split_at_mut(HALF);
        for (upper, lower) in upper.iter_mut().zip(lower) {
            let difference = (*upper >> HALF ^ *lower) & low_halves;
            *upper ^= difference << HALF;
            *lower ^= difference;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn assert_transposes<L: Lanes>(mut words: [u64; 64]) {
        words[L::WIDTH..].fill(0);
        let block = by_node::<L>(words);
        for (node, lanes) in block.into_iter().enumerate() {
            let expected = words.iter().enumerate().map(|(lane, word)| (word >> node & 1) << lane).sum::<u64>();
            assert_eq!(lanes.into(), expected);
        }
        assert_eq!(by_lane(&block), words);
    }

    proptest! {
        #[test]
        fn transposes_at_every_width(words: [u64; 64]) {
            assert_transposes::<u8>(words);
            assert_transposes::<u16>(words);
            assert_transposes::<u32>(words);
            assert_transposes::<u64>(words);
        }
    }
}
