//! The sets of a plan during a run, and the operations that need no recursion.

use std::borrow::Cow;

use super::node_set::{PAGE_NODES, Page};
use super::{Database, Direction, Literal, Node, NodeSet, Table};

/// The number of a set in a plan.
pub type SetId = u32;

/// The nodes that are in each of some sets and in none of some others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term {
    /// The sets that a node must be in.
    pub all: Table<SetId>,
    /// The sets that it must not be in.
    pub none: Table<SetId>,
}

impl Term {
    /// A term in generated code.
    pub const fn new(all: &'static [SetId], none: &'static [SetId]) -> Self {
        Self { all: Cow::Borrowed(all), none: Cow::Borrowed(none) }
    }
}

/// The sets of a plan. Each is empty until it is computed.
pub struct Sets<'a> {
    database: &'a Database,
    sets: Vec<Cow<'a, NodeSet>>,
}

impl<'a> Sets<'a> {
    pub(super) fn new(database: &'a Database, literals: &[Literal], count: usize) -> Self {
        let mut sets: Vec<_> = database.labels().resolve(literals).into_iter().map(Cow::Owned).collect();
        sets.resize(count, Cow::default());
        Self { database, sets }
    }

    /// The database that the plan runs on.
    pub fn database(&self) -> &'a Database {
        self.database
    }

    #[inline]
    pub(super) fn get(&self, set: SetId) -> &NodeSet {
        &self.sets[set as usize]
    }

    pub(super) fn put(&mut self, set: SetId, nodes: NodeSet) {
        self.sets[set as usize] = Cow::Owned(nodes);
    }

    /// Makes `target` the unary input `name`.
    pub fn input(&mut self, target: SetId, name: &str) {
        self.sets[target as usize] = Cow::Borrowed(self.database.set(name));
    }

    /// Makes `target` the nodes one step from `from` along the binary input `name`.
    pub fn step(&mut self, target: SetId, from: SetId, name: &str, direction: Direction) {
        self.put(target, self.database.image(name, direction, self.get(from)));
    }

    /// Makes `target` the union of `terms`.
    pub fn union(&mut self, target: SetId, terms: &[Term]) {
        self.put(target, self.nodes_of(terms));
    }

    /// Makes `target` every node if `witness` has one, and else leaves it empty.
    pub fn all_if_any(&mut self, target: SetId, witness: SetId) {
        if !self.get(witness).is_empty() {
            self.union(target, &[Term::new(&[], &[])]);
        }
    }

    /// Evaluates a page at a time, so that no intermediate set exists and a page that an operand lacks costs nothing.
    pub(super) fn nodes_of(&self, terms: &[Term]) -> NodeSet {
        let mut nodes = NodeSet::new();
        for term in terms {
            let all: Vec<&NodeSet> = term.all.iter().map(|&set| self.get(set)).collect();
            let pages = self.database.node_count().div_ceil(PAGE_NODES);
            let pages = all.iter().map(|set| set.page_bound()).fold(pages, usize::min);
            for number in (0..pages).filter(|&number| all.iter().all(|set| set.page(number).is_some())) {
                let mut page = self.domain_page(number);
                for other in all.iter().filter_map(|set| set.page(number)) {
                    page.iter_mut().zip(other).for_each(|(ours, theirs)| *ours &= theirs);
                }
                for other in term.none.iter().filter_map(|&set| self.get(set).page(number)) {
                    page.iter_mut().zip(other).for_each(|(ours, theirs)| *ours &= !theirs);
                }
                nodes.insert_page(number, &page);
            }
        }
        nodes
    }

    fn domain_page(&self, number: usize) -> Page {
        match self.database.node_count() - number * PAGE_NODES {
            PAGE_NODES.. => [u64::MAX; _],
            nodes => std::array::from_fn(|word| match nodes.saturating_sub(word * 64) {
                64.. => u64::MAX,
                bits => (1 << bits) - 1,
            }),
        }
    }

    /// The members of `term` among the 64 nodes of `block`, perhaps with some beyond the last node.
    #[inline]
    pub(super) fn word(&self, term: &Term, block: usize) -> u64 {
        let word = term.all.iter().fold(u64::MAX, |word, &set| word & self.get(set).word(block));
        term.none.iter().fold(word, |word, &set| word & !self.get(set).word(block))
    }

    pub(super) fn holds(&self, term: &Term, node: Node) -> bool {
        self.word(term, node as usize / 64) >> (node % 64) & 1 != 0
    }
}
