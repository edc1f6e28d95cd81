//! Errors in rules.

mod render;

use std::fmt;
use std::ops::Range;

use indexmap::IndexSet;
pub use render::Style;
pub(crate) use render::render_note;

use crate::limits;
use crate::source::{Sources, Span};

/// One fault.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Diagnostic {
    pub title: String,
    /// The first is the fault itself. A file that cannot be read may have none.
    pub labels: Vec<Label>,
    pub note: Option<String>,
    pub help: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Label {
    pub span: Span,
    pub text: String,
}

impl Diagnostic {
    pub(crate) fn new(title: impl Into<String>) -> Self {
        Self { title: title.into(), labels: Vec::new(), note: None, help: None }
    }

    pub(crate) fn at(mut self, span: Span, text: impl Into<String>) -> Self {
        self.labels.push(Label { span, text: text.into() });
        self
    }

    pub(crate) fn note(self, note: impl Into<String>) -> Self {
        Self { note: Some(note.into()), ..self }
    }

    pub(crate) fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub(crate) fn span(&self) -> Option<Span> {
        self.labels.first().map(|label| label.span)
    }
}

/// Collects the faults of one stage. The next stage runs only if there are none.
#[derive(Debug, Default)]
pub(crate) struct Errors(IndexSet<Diagnostic>);

impl Errors {
    pub(crate) fn push(&mut self, diagnostic: Diagnostic) {
        if !self.is_full() {
            self.0.insert(diagnostic);
        }
    }

    /// Keeps the fault, if there is one, so that the stage can go on to find others.
    pub(crate) fn recover<T>(&mut self, result: Result<T, Diagnostic>) -> Option<T> {
        result.map_err(|diagnostic| self.push(diagnostic)).ok()
    }

    pub(crate) fn extend(&mut self, other: Self) {
        other.0.into_iter().for_each(|diagnostic| self.push(diagnostic));
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn is_full(&self) -> bool {
        self.0.len() >= limits::ERRORS
    }

    pub(crate) fn or<T>(self, value: T) -> Result<T, Self> {
        if self.is_empty() { Ok(value) } else { Err(self) }
    }
}

impl From<Diagnostic> for Errors {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(IndexSet::from([diagnostic]))
    }
}

/// An error as an editor shows it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Problem {
    /// The name of the user's file that it lies in, and its bytes there.
    pub place: Option<(String, Range<usize>)>,
    /// What is wrong, then a line for each of its note and its remedy.
    pub message: String,
}

/// Why rules were refused: one error or more, in the order of the text. `Display` renders them without colour.
pub struct Diagnostics {
    sources: Sources,
    list: Vec<Diagnostic>,
}

impl Diagnostics {
    pub(crate) fn new(sources: Sources, errors: Errors) -> Self {
        let mut list: Vec<_> = errors.0.into_iter().collect();
        list.sort_by_key(Diagnostic::span);
        Self { sources, list }
    }

    /// The number of errors.
    #[expect(clippy::len_without_is_empty, reason = "there is always an error")]
    pub fn len(&self) -> usize {
        self.list.len()
    }

    /// Shows each error with its source lines, as rustc does. The text does not end in a line break.
    pub fn render(&self, style: Style) -> String {
        let mut parts: Vec<_> = self.iter().map(|diagnostic| self.render_one(diagnostic, style)).collect();
        if self.len() == limits::ERRORS {
            parts.push(format!("stopped after {} errors", limits::ERRORS));
        }
        parts.join("\n\n")
    }

    /// The errors, without their source lines.
    pub fn problems(&self) -> Vec<Problem> {
        let problem = |error: &Diagnostic| {
            let label = error.labels.iter().find(|label| self.sources.is_users(label.span));
            let title = label.map_or_else(|| error.title.clone(), |label| format!("{}: {}", error.title, label.text));
            let lines: Vec<_> =
                [&title].into_iter().chain(&error.note).chain(&error.help).map(String::as_str).collect();
            let place = label.map(|label| (self.sources[label.span.file].name.clone(), label.span.range()));
            Problem { place, message: lines.join("\n") }
        };
        self.iter().map(problem).collect()
    }

    pub(crate) fn render_one(&self, diagnostic: &Diagnostic, style: Style) -> String {
        render::render(diagnostic, &self.sources, style)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Diagnostic> {
        self.list.iter()
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(Style::Plain))
    }
}

impl fmt::Debug for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Diagnostics {}

/// The candidate that `name` most likely misspells.
pub(crate) fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST_NAME: usize = 100;
    let tolerance = (name.len() / 3).max(1);
    let name = name.to_lowercase();
    candidates
        .into_iter()
        .filter(|candidate| candidate.len() <= LONGEST_NAME && candidate.len().abs_diff(name.len()) <= tolerance)
        .map(|candidate| (strsim::osa_distance(&name, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= tolerance && distance < name.len())
        .min()
        .map(|(_, candidate)| candidate)
}
