//! Syntax trees in a form that is cheap to read.
//!
//! Tree-sitter finds a child by scanning hidden nodes, anew for each question. So one cursor pass copies what matters
//! to an array in preorder, with kinds and fields as a front end's own enums, and without comments and punctuation.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::iter;

use starlang_dl_ir::{Name, Span, intern};
use tree_sitter::{Language, Parser, TreeCursor};

use crate::allocator;

/// A front end's enumeration of the kinds of syntax that it tells apart. [`vocabulary!`] implements it.
pub(crate) trait Vocabulary: Copy + Eq + 'static {
    /// The roles that a child can have in its parent.
    type Field: Copy + Eq;
    /// Stands for every named kind that is not listed, so that none is lost.
    const OTHER: Self;
    /// Text that did not parse.
    const ERROR: Self;

    fn of_node(name: &str) -> Option<Self>;
    fn of_token(text: &str) -> Option<Self>;
    fn field(name: &str) -> Option<Self::Field>;
    fn is_token(self) -> bool;
}

/// Declares the enums `Kind` and `Field` from a grammar's names. Tokens that are not listed are left out of trees.
macro_rules! vocabulary {
    (
        nodes { $($node:ident = $node_name:pat,)* }
        tokens { $($token:ident = $token_text:pat,)* }
        fields { $($field:ident = $field_name:pat,)* }
    ) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub(crate) enum Kind { Other, Error, $($node,)* $($token,)* }

        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub(crate) enum Field { $($field,)* }

        impl $crate::syntax::Vocabulary for Kind {
            type Field = Field;
            const OTHER: Self = Self::Other;
            const ERROR: Self = Self::Error;

            fn of_node(name: &str) -> Option<Self> {
                match name { $($node_name => Some(Self::$node),)* _ => None }
            }

            fn of_token(text: &str) -> Option<Self> {
                match text { $($token_text => Some(Self::$token),)* _ => None }
            }

            fn field(name: &str) -> Option<Field> {
                match name { $($field_name => Some(Field::$field),)* _ => None }
            }

            fn is_token(self) -> bool {
                matches!(self, $(Self::$token)|*)
            }
        }
    };
}
pub(crate) use vocabulary;

/// A tree-sitter grammar, with its numeric ids resolved to a vocabulary.
pub(crate) struct Grammar<K: Vocabulary> {
    language: Language,
    /// `None` for what is left out of trees.
    kinds: Vec<Option<K>>,
    fields: Vec<Option<K::Field>>,
}

impl<K: Vocabulary> Grammar<K> {
    pub(crate) fn new(language: Language) -> Self {
        allocator::install();
        let kind = |id| match language.node_kind_for_id(id)? {
            name if !language.node_kind_is_named(id) => K::of_token(name),
            name if name.ends_with("comment") => None,
            name => Some(K::of_node(name).unwrap_or(K::OTHER)),
        };
        let field = |id| K::field(language.field_name_for_id(id)?);
        let kinds = (0..).take(language.node_kind_count()).map(kind).collect();
        let fields = (0..).take(language.field_count() + 1).map(field).collect();
        Self { language, kinds, fields }
    }

    /// Whether all of `text` parses.
    pub(crate) fn accepts(&self, text: &str) -> bool {
        self.run_parser(text).is_some_and(|tree| !tree.root_node().has_error())
    }

    /// The tree of `text`, as the parser reads `spelling`: that same text, or one with each byte in the same place.
    pub(crate) fn parse<'t>(&self, text: &'t str, spelling: &str) -> Tree<'t, K> {
        let root = Entry { kind: K::ERROR, field: None, span: Span::HIDDEN, end: 1 };
        let Some(parsed) = self.run_parser(spelling) else {
            return Tree { text, entries: vec![root], has_errors: true };
        };
        let mut entries = Vec::with_capacity(parsed.root_node().descendant_count());
        let mut cursor = parsed.walk();
        entries.push(self.entry(&cursor).unwrap_or(root));
        self.copy_descendants(&mut cursor, &mut entries);
        Tree { text, entries, has_errors: parsed.root_node().has_error() }
    }

    fn run_parser(&self, text: &str) -> Option<tree_sitter::Tree> {
        thread_local!(static PARSER: RefCell<Parser> = RefCell::default());
        u32::try_from(text.len()).ok()?;
        PARSER.with_borrow_mut(|parser| {
            parser.set_language(&self.language).ok()?;
            parser.parse(text, None)
        })
    }

    /// Copies what lies below the root, which is the one entry so far. Trees can be too deep to recurse over.
    fn copy_descendants(&self, cursor: &mut TreeCursor, entries: &mut Vec<Entry<K>>) {
        let mut open = vec![0];
        let mut on_new_node = cursor.goto_first_child();
        loop {
            while on_new_node {
                if let Some(entry) = self.entry(cursor) {
                    let index = entries.len();
                    entries.push(Entry { end: index as u32 + 1, ..entry });
                    if cursor.goto_first_child() {
                        open.push(index);
                        continue;
                    }
                }
                on_new_node = cursor.goto_next_sibling();
            }
            let Some(parent) = open.pop() else { return };
            entries[parent].end = entries.len() as u32;
            on_new_node = cursor.goto_parent() && cursor.goto_next_sibling();
        }
    }

    fn entry(&self, cursor: &TreeCursor) -> Option<Entry<K>> {
        let node = cursor.node();
        // The id of an error lies outside the grammar's own.
        let kind = self.kinds.get(usize::from(node.kind_id())).copied().unwrap_or(Some(K::ERROR))?;
        let span = Span { start: node.start_byte() as u32, end: node.end_byte() as u32 };
        let field = cursor.field_id().and_then(|id| self.fields[usize::from(id.get())]);
        // An empty node is one that the parser made up to recover from an error.
        (!span.is_hidden()).then_some(Entry { kind, field, span, end: 0 })
    }
}

/// A parsed file.
pub(crate) struct Tree<'t, K: Vocabulary> {
    text: &'t str,
    entries: Vec<Entry<K>>,
    pub(crate) has_errors: bool,
}

struct Entry<K: Vocabulary> {
    kind: K,
    field: Option<K::Field>,
    span: Span,
    /// One past the index of the last descendant.
    end: u32,
}

impl<K: Vocabulary> Tree<'_, K> {
    pub(crate) fn root(&self) -> Node<'_, K> {
        Node { tree: self, index: 0 }
    }
}

/// The errors in a tree that are yet to be lowered. One can turn up between any two children, where no rule for its
/// parent looks.
pub(crate) struct PendingErrors(BTreeSet<u32>);

impl PendingErrors {
    pub(crate) fn new<K: Vocabulary>(tree: &Tree<K>) -> Self {
        let nodes = tree.has_errors.then(|| tree.root().descendants()).into_iter().flatten();
        Self(nodes.filter(|node| node.kind() == K::ERROR).map(|node| node.index).collect())
    }

    pub(crate) fn remove<K: Vocabulary>(&mut self, error: Node<K>) {
        self.0.remove(&error.index);
    }

    /// The children of `node`, with whatever did parse inside an error in that error's place.
    pub(crate) fn open<'t, K: Vocabulary>(&mut self, node: Node<'t, K>) -> Vec<Node<'t, K>> {
        let mut children = Vec::new();
        let mut next = node.index + 1;
        while next < node.entry().end {
            let child = Node { index: next, ..node };
            if child.kind() == K::ERROR {
                self.remove(child);
                next += 1;
            } else {
                children.push(child);
                next = child.entry().end;
            }
        }
        children
    }

    /// Removes the first error below `node`.
    pub(crate) fn take_below<'t, K: Vocabulary>(&mut self, node: Node<'t, K>) -> Option<Node<'t, K>> {
        let index = *self.0.range(node.index + 1..node.entry().end).next()?;
        self.0.remove(&index);
        Some(Node { index, ..node })
    }
}

/// A node of a [`Tree`]. After a syntax error any child may be missing.
#[derive(Clone, Copy)]
pub(crate) struct Node<'t, K: Vocabulary> {
    tree: &'t Tree<'t, K>,
    index: u32,
}

impl<'t, K: Vocabulary> Node<'t, K> {
    fn entry(self) -> &'t Entry<K> {
        &self.tree.entries[self.index as usize]
    }

    pub(crate) fn kind(self) -> K {
        self.entry().kind
    }

    pub(crate) fn span(self) -> Span {
        self.entry().span
    }

    pub(crate) fn text(self) -> &'t str {
        self.text_at(self.span())
    }

    /// The text of another place in the same file.
    pub(crate) fn text_at(self, span: Span) -> &'t str {
        self.tree.text.get(span.start as usize..span.end as usize).unwrap_or_default()
    }

    /// The text, interned.
    pub(crate) fn name(self) -> Name {
        intern(self.text())
    }

    pub(crate) fn children(self) -> impl Iterator<Item = Self> + Clone {
        let end = self.entry().end;
        let at = move |index| (index < end).then_some(Self { index, ..self });
        iter::successors(at(self.index + 1), move |child| at(child.entry().end))
    }

    /// Everything below this node, in preorder.
    pub(crate) fn descendants(self) -> impl Iterator<Item = Self> {
        (self.index + 1..self.entry().end).map(move |index| Self { index, ..self })
    }

    /// The first child that parsed.
    pub(crate) fn first(self) -> Option<Self> {
        self.children().find(|child| child.kind() != K::ERROR)
    }

    /// The children that parsed, without keywords and operators.
    pub(crate) fn parts(self) -> impl Iterator<Item = Self> + Clone {
        self.children().filter(|child| child.kind() != K::ERROR && !child.kind().is_token())
    }

    pub(crate) fn first_part(self) -> Option<Self> {
        self.parts().next()
    }

    pub(crate) fn last(self) -> Option<Self> {
        self.children().last()
    }

    pub(crate) fn children_of(self, kind: K) -> impl Iterator<Item = Self> + Clone {
        self.children().filter(move |child| child.kind() == kind)
    }

    pub(crate) fn child(self, kind: K) -> Option<Self> {
        self.children_of(kind).next()
    }

    pub(crate) fn has(self, kind: K) -> bool {
        self.child(kind).is_some()
    }

    pub(crate) fn fields(self, field: K::Field) -> impl Iterator<Item = Self> + Clone {
        self.children().filter(move |child| child.entry().field == Some(field))
    }

    pub(crate) fn field(self, field: K::Field) -> Option<Self> {
        self.fields(field).next()
    }

    /// The children of the child in `field`.
    pub(crate) fn list(self, field: K::Field) -> impl Iterator<Item = Self> + Clone {
        self.field(field).into_iter().flat_map(Self::children)
    }
}
