//! Between a user's node values and the engine's dense numbers.

use std::hash::Hash;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::engine::Node;

/// The active domain, with a number for each value.
#[derive(Clone)]
pub(crate) enum Numbering<N> {
    /// Values are numbered as they first appear.
    Hashed(IndexSet<N, FxBuildHasher>),
    /// The values are `0..values.len()`, and are their own numbers.
    Dense { values: Vec<N>, identity: Identity<N> },
}

/// Proof that `N` is [`Node`], for code that is generic over `N`.
#[derive(Clone)]
pub(crate) struct Identity<N> {
    node: fn(&N) -> Node,
    pairs: fn(Pairs<N>) -> Pairs<Node>,
    grow: fn(&mut Vec<N>, Node),
}

pub(crate) type Pairs<N> = Vec<(N, N)>;

impl Numbering<Node> {
    pub(crate) fn dense(count: Node) -> Self {
        let identity = Identity {
            node: |&node| node,
            pairs: |pairs| pairs,
            grow: |values, last| values.extend(values.len() as Node..=last),
        };
        Self::Dense { values: (0..count).collect(), identity }
    }
}

impl<N> Numbering<N> {
    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Hashed(values) => values.len(),
            Self::Dense { values, .. } => values.len(),
        }
    }

    pub(crate) fn value(&self, node: Node) -> &N {
        match self {
            Self::Hashed(values) => &values[node as usize],
            Self::Dense { values, .. } => &values[node as usize],
        }
    }
}

impl<N: Hash + Eq> Numbering<N> {
    pub(crate) fn find(&self, value: &N) -> Option<Node> {
        match self {
            Self::Hashed(values) => values.get_index_of(value).map(|index| index as Node),
            Self::Dense { identity, .. } => Some((identity.node)(value)),
        }
    }

    /// The number of `value`, which joins the domain.
    #[inline]
    pub(crate) fn number(&mut self, value: N) -> Node {
        match self {
            Self::Hashed(values) => {
                Node::try_from(values.insert_full(value).0).expect("a program holds at most 2^32 distinct values")
            }
            Self::Dense { values, identity } => {
                let node = (identity.node)(&value);
                if node as usize >= values.len() {
                    (identity.grow)(values, node);
                }
                node
            }
        }
    }

    /// The numbers of `pairs`. Dense ones are neither hashed nor copied.
    pub(crate) fn number_pairs(&mut self, pairs: impl IntoIterator<Item = (N, N)>) -> Pairs<Node> {
        let Self::Dense { values, identity } = self else {
            return pairs.into_iter().map(|(a, b)| (self.number(a), self.number(b))).collect();
        };
        let pairs = (identity.pairs)(pairs.into_iter().collect());
        if !pairs.is_empty() {
            (identity.grow)(values, pairs.iter().fold(0, |last, &(a, b)| last.max(a).max(b)));
        }
        pairs
    }
}
