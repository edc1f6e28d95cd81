//! Sets of nodes.

use std::fmt;
use std::ops::Range;

/// A node of the graph. Nodes are numbered densely from zero.
pub type Node = u32;

const PAGE_WORDS: usize = 64;
pub(super) const PAGE_NODES: usize = PAGE_WORDS * 64;
pub(super) type Page = [u64; PAGE_WORDS];
const EMPTY_PAGE: Page = [0; PAGE_WORDS];

/// A bitset of nodes that stores only the pages in use.
///
/// A rule pack names thousands of sets, and most hold a handful out of millions of nodes. With pages, the time and
/// memory of a set follow what it holds.
#[derive(Clone, Default)]
pub struct NodeSet {
    /// Where each page lies in `pages`. Pages that were never written have a place beyond its end.
    directory: Vec<u32>,
    pages: Vec<Page>,
}

const ABSENT: u32 = u32::MAX;

impl NodeSet {
    /// The empty set. It grows as nodes are inserted.
    pub const fn new() -> Self {
        Self { directory: Vec::new(), pages: Vec::new() }
    }

    /// Adds `node`, and tells whether it is new.
    #[inline]
    pub fn insert(&mut self, node: Node) -> bool {
        let word = self.word_mut(node as usize / 64);
        let bit = 1 << (node % 64);
        let is_new = *word & bit == 0;
        *word |= bit;
        is_new
    }

    /// Whether `node` is in the set.
    #[inline]
    pub fn contains(&self, node: Node) -> bool {
        self.word(node as usize / 64) >> (node % 64) & 1 != 0
    }

    /// Counts the nodes.
    pub fn len(&self) -> usize {
        self.pages.as_flattened().iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Whether the set has no node.
    pub fn is_empty(&self) -> bool {
        self.pages.is_empty()
    }

    /// The nodes that are in both sets.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        let mut both = Self::new();
        for number in 0..self.page_bound().min(other.page_bound()) {
            if let (Some(ours), Some(theirs)) = (self.page(number), other.page(number)) {
                both.insert_page(number, &std::array::from_fn(|word| ours[word] & theirs[word]));
            }
        }
        both
    }

    /// The nodes in ascending order.
    pub fn iter(&self) -> Members<'_> {
        Members { set: self, block: 0, word: self.word(0) }
    }

    pub(super) fn insert_range(&mut self, nodes: Range<Node>) {
        words_of(nodes).for_each(|(block, word)| self.insert_word(block, word));
    }

    /// Whether any of `nodes` is in the set.
    pub(super) fn meets(&self, nodes: Range<Node>) -> bool {
        words_of(nodes).any(|(block, word)| self.word(block) & word != 0)
    }

    /// The members among the 64 nodes of `block`.
    #[inline]
    pub(super) fn word(&self, block: usize) -> u64 {
        self.page(block / PAGE_WORDS).map_or(0, |page| page[block % PAGE_WORDS])
    }

    #[inline]
    pub(super) fn insert_word(&mut self, block: usize, word: u64) {
        if word != 0 {
            *self.word_mut(block) |= word;
        }
    }

    pub(super) fn insert_page(&mut self, number: usize, page: &Page) {
        if *page != EMPTY_PAGE {
            self.page_mut(number).iter_mut().zip(page).for_each(|(ours, theirs)| *ours |= theirs);
        }
    }

    #[inline]
    pub(super) fn page(&self, number: usize) -> Option<&Page> {
        self.pages.get(*self.directory.get(number)? as usize)
    }

    /// One more than the number of the last page in use.
    pub(super) fn page_bound(&self) -> usize {
        self.directory.len()
    }

    #[inline]
    fn word_mut(&mut self, block: usize) -> &mut u64 {
        &mut self.page_mut(block / PAGE_WORDS)[block % PAGE_WORDS]
    }

    /// Callers must set a bit in the page: `is_empty` counts on no stored page being blank.
    #[inline]
    fn page_mut(&mut self, number: usize) -> &mut Page {
        let place = match self.directory.get(number) {
            Some(&place) if place != ABSENT => place as usize,
            _ => self.allocate(number),
        };
        &mut self.pages[place]
    }

    #[cold]
    fn allocate(&mut self, number: usize) -> usize {
        if self.directory.len() <= number {
            self.directory.resize(number + 1, ABSENT);
        }
        self.directory[number] = self.pages.len() as u32;
        self.pages.push(EMPTY_PAGE);
        self.pages.len() - 1
    }
}

/// Each block that the range touches, with the range's members in it.
fn words_of(Range { start, end }: Range<Node>) -> impl Iterator<Item = (usize, u64)> {
    let below = |bound: Node, block: u32| !u64::MAX.unbounded_shl(bound.saturating_sub(block * 64));
    (start / 64..end.div_ceil(64)).map(move |block| (block as usize, below(end, block) & !below(start, block)))
}

/// The iterator of [`NodeSet::iter`].
#[derive(Clone, Debug)]
pub struct Members<'a> {
    set: &'a NodeSet,
    block: usize,
    /// The members of `block` that are yet to come.
    word: u64,
}

impl Iterator for Members<'_> {
    type Item = Node;

    #[inline]
    fn next(&mut self) -> Option<Node> {
        while self.word == 0 {
            self.block += 1;
            let number = self.block / PAGE_WORDS;
            match self.set.page(number) {
                Some(page) => self.word = page[self.block % PAGE_WORDS],
                None if number < self.set.page_bound() => self.block += PAGE_WORDS - 1 - self.block % PAGE_WORDS,
                None => return None,
            }
        }
        let bit = self.word.trailing_zeros();
        self.word &= self.word - 1;
        Some(self.block as Node * 64 + bit)
    }
}

impl<'a> IntoIterator for &'a NodeSet {
    type Item = Node;
    type IntoIter = Members<'a>;

    fn into_iter(self) -> Members<'a> {
        self.iter()
    }
}

impl Extend<Node> for NodeSet {
    fn extend<I: IntoIterator<Item = Node>>(&mut self, nodes: I) {
        nodes.into_iter().for_each(|node| {
            self.insert(node);
        });
    }
}

impl FromIterator<Node> for NodeSet {
    fn from_iter<I: IntoIterator<Item = Node>>(nodes: I) -> Self {
        let mut set = Self::new();
        set.extend(nodes);
        set
    }
}

impl PartialEq for NodeSet {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

impl Eq for NodeSet {}

impl fmt::Debug for NodeSet {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.iter()).finish()
    }
}
