//! An output, in the user's own values.

use std::fmt;
use std::hash::Hash;
use std::iter::FusedIterator;
use std::sync::Arc;

use crate::engine::{Members, NodeSet};
use crate::numbering::Numbering;

/// The nodes of one output.
pub struct Nodes<N> {
    numbering: Arc<Numbering<N>>,
    set: NodeSet,
}

impl<N> Nodes<N> {
    pub(crate) fn new(numbering: Arc<Numbering<N>>, set: NodeSet) -> Self {
        Self { numbering, set }
    }

    /// The nodes, in the order in which they first appeared in the inputs. Dense nodes come in ascending order.
    pub fn iter(&self) -> Iter<'_, N> {
        Iter { numbering: &self.numbering, members: self.set.iter() }
    }

    /// Counts the nodes.
    pub fn len(&self) -> usize {
        self.set.len()
    }

    /// Whether there is no node.
    pub fn is_empty(&self) -> bool {
        self.set.is_empty()
    }
}

impl<N: Hash + Eq> Nodes<N> {
    /// Whether `node` is one of them.
    pub fn contains(&self, node: &N) -> bool {
        self.numbering.find(node).is_some_and(|node| self.set.contains(node))
    }
}

impl<N> Clone for Nodes<N> {
    fn clone(&self) -> Self {
        Self::new(Arc::clone(&self.numbering), self.set.clone())
    }
}

impl<N: fmt::Debug> fmt::Debug for Nodes<N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self).finish()
    }
}

impl<'a, N> IntoIterator for &'a Nodes<N> {
    type Item = &'a N;
    type IntoIter = Iter<'a, N>;

    fn into_iter(self) -> Iter<'a, N> {
        self.iter()
    }
}

/// The iterator of [`Nodes::iter`].
pub struct Iter<'a, N> {
    numbering: &'a Numbering<N>,
    members: Members<'a>,
}

impl<'a, N> Iterator for Iter<'a, N> {
    type Item = &'a N;

    fn next(&mut self) -> Option<&'a N> {
        self.members.next().map(|node| self.numbering.value(node))
    }
}

impl<N> FusedIterator for Iter<'_, N> {}

impl<N> fmt::Debug for Iter<'_, N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Iter").finish_non_exhaustive()
    }
}
