//! Random facts.

use std::collections::BTreeSet;

use fastrand::Rng;
use starlang::engine::Database;

use crate::source::{EDGES, SETS};

pub(crate) type Values = BTreeSet<u32>;

/// The values of each definition, in order.
pub(crate) type Outputs = Vec<Values>;

/// Facts whose active domain is exactly `0..count`, so that values and nodes are the same.
#[derive(Debug)]
pub(crate) struct Facts {
    pub(crate) count: u32,
    pub(crate) sets: [Vec<u32>; SETS],
    pub(crate) edges: [Vec<(u32, u32)>; EDGES],
}

impl Facts {
    /// Facts over at most `size` values. Any relation may be empty.
    pub(crate) fn random(seed: u64, size: u32) -> Self {
        let mut rng = Rng::with_seed(seed);
        let sets: [Vec<_>; SETS] = [(); _].map(|()| (0..rng.u32(..size / 2)).map(|_| rng.u32(..size)).collect());
        let edges: [Vec<_>; EDGES] =
            [(); _].map(|()| (0..rng.u32(..size * 3 / 2)).map(|_| (rng.u32(..size), rng.u32(..size))).collect());
        let ends = edges.iter().flatten().flat_map(|&(a, b)| [a, b]);
        let used: Values = sets.iter().flatten().copied().chain(ends).collect();
        let rank = |value| used.range(..value).count() as u32;
        Self {
            count: used.len() as u32,
            sets: sets.map(|set| set.into_iter().map(rank).collect()),
            edges: edges.map(|pairs| pairs.into_iter().map(|(a, b)| (rank(a), rank(b))).collect()),
        }
    }

    pub(crate) fn database(&self) -> Database {
        let mut database = Database::new(self.count as usize);
        for (index, set) in self.sets.iter().enumerate() {
            database.insert_set(format!("u{index}"), set.iter().copied().collect());
        }
        for (index, pairs) in self.edges.iter().enumerate() {
            database.insert_edges(format!("e{index}"), pairs.clone());
        }
        database
    }
}
