//! Seeded graphs to measure on.

use std::collections::HashMap;

use fastrand::Rng;

type Pairs = Vec<(u32, u32)>;

/// The most rules that a benchmarked program has.
const RULES: usize = 24;

#[derive(Clone)]
pub(crate) struct Facts {
    pub(crate) count: u32,
    sets: HashMap<String, Vec<u32>>,
    edges: HashMap<&'static str, Pairs>,
}

impl Facts {
    fn new(count: u32, edges: impl IntoIterator<Item = (&'static str, Pairs)>) -> Self {
        Self { count, sets: HashMap::new(), edges: edges.into_iter().collect() }
    }

    /// Gives each rule its own set `name`, with one node in `rarity`.
    fn with_random(mut self, name: &str, rarity: u32, rng: &mut Rng) -> Self {
        for rule in 0..RULES {
            let mut nodes: Vec<_> = (0..self.count / rarity).map(|_| rng.u32(..self.count)).collect();
            nodes.sort_unstable();
            nodes.dedup();
            self.sets.insert(format!("{name}{rule}"), nodes);
        }
        self
    }

    /// Starts each rule at its own node, and blocks nothing, so that the whole graph is walked.
    fn with_sources(mut self, source: impl Fn(u32) -> u32) -> Self {
        self.sets.extend((0..RULES).map(|rule| (format!("source{rule}"), vec![source(rule as u32)])));
        self
    }

    pub(crate) fn take_set(&mut self, name: &str) -> Vec<u32> {
        self.sets.remove(name).unwrap_or_default()
    }

    pub(crate) fn take_edges(&mut self, name: &str) -> Pairs {
        self.edges.remove(name).unwrap_or_default()
    }
}

/// Three edges for two nodes, listed by their first node. 95% go a short way forward, and the rest anywhere.
pub(crate) fn program_like(count: u32) -> Facts {
    let mut rng = Rng::with_seed(1);
    let mut edge = |_| {
        let from = rng.u32(..count);
        (from, if rng.u8(..100) < 95 { (from + rng.u32(1..=16)).min(count - 1) } else { rng.u32(..count) })
    };
    let mut edges: Pairs = (0..count / 2 * 3).map(&mut edge).collect();
    edges.sort_unstable();
    Facts::new(count, [("edge", edges)]).with_random("source", 1000, &mut rng).with_random("blocked", 50, &mut rng)
}

/// As many edges, between random nodes and in random order.
pub(crate) fn random(count: u32) -> Facts {
    let mut rng = Rng::with_seed(2);
    let edges = (0..count / 2 * 3).map(|_| (rng.u32(..count), rng.u32(..count))).collect();
    Facts::new(count, [("edge", edges)]).with_random("source", 1000, &mut rng).with_random("blocked", 50, &mut rng)
}

pub(crate) fn backward_chain(count: u32) -> Facts {
    Facts::new(count, [("edge", (1..count).map(|node| (node, node - 1)).collect())])
        .with_sources(|rule| count - 1 - rule * 1000)
}

/// A ring through all nodes in random order, with a random chord for every second node.
pub(crate) fn one_component(count: u32) -> Facts {
    let mut rng = Rng::with_seed(3);
    let mut order: Vec<_> = (0..count).collect();
    rng.shuffle(&mut order);
    let ring = order.iter().copied().zip(order.iter().copied().cycle().skip(1));
    let edges = ring.chain((0..count / 2).map(|_| (rng.u32(..count), rng.u32(..count)))).collect();
    Facts::new(count, [("edge", edges)]).with_sources(|rule| rule)
}

/// One node with an edge to every second node, and one back from each.
pub(crate) fn hub(count: u32) -> Facts {
    let hub = count / 2;
    let edges = (0..count).step_by(2).flat_map(|node| [(hub, node), (node, hub)]).collect();
    Facts::new(count, [("edge", edges)]).with_sources(|rule| rule * 2000)
}
