//! Rule texts, and places in them.

use std::borrow::Cow;
use std::hash::{Hash, Hasher};
use std::ops::Range;

use crate::id::id;

id!(/** A rule text. */ pub(crate) FileId for Sources.files: File);

/// Every text of one compilation.
#[derive(Debug, Default)]
pub(crate) struct Sources {
    files: Vec<File>,
}

#[derive(Debug)]
pub(crate) struct File {
    /// What errors call it.
    pub name: String,
    pub text: Cow<'static, str>,
    pub author: Author,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Author {
    Library,
    User,
}

impl Sources {
    pub(crate) fn add(&mut self, name: String, text: Cow<'static, str>, author: Author) -> FileId {
        self.files.push(File { name, text, author });
        FileId::new(self.files.len() - 1)
    }

    pub(crate) fn text(&self, span: Span) -> &str {
        &self[span.file].text[span.range()]
    }

    /// `file:line:column`
    pub(crate) fn address(&self, span: Span) -> String {
        let File { name, text, .. } = &self[span.file];
        let (line, before) = text[..span.start].split('\n').enumerate().last().unwrap_or_default();
        format!("{name}:{}:{}", line + 1, before.chars().count() + 1)
    }

    pub(crate) fn is_users(&self, span: Span) -> bool {
        self[span.file].author == Author::User
    }
}

/// A range of bytes in a text.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Span {
    pub file: FileId,
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub(crate) fn range(self) -> Range<usize> {
        self.start..self.end
    }

    pub(crate) fn wrap<T>(self, value: T) -> Spanned<T> {
        Spanned { value, span: self }
    }
}

/// A value and where it was written. The place takes no part in comparisons, so that repetitions are found.
#[derive(Debug, Clone)]
pub(crate) struct Spanned<T> {
    pub value: T,
    pub span: Span,
}

impl<T: PartialEq> PartialEq for Spanned<T> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<T: Eq> Eq for Spanned<T> {}

impl<T: Hash> Hash for Spanned<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}
