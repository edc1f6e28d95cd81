//! Completion of unfinished text.
//!
//! The [cursor](cursor) tells what may stand at a place and which query lies around it. That query, with a gap at the
//! cursor, gives the [nodes that matter](relevance) there. Their labels and the predicates that hold at them are the
//! candidates, which are then [counted](context).

mod context;
mod cursor;
mod literals;
mod relevance;

use std::cmp::Reverse;
use std::fmt;
use std::ops::Range;

use serde::Serialize;
use starlang_dl_compiler::outline::{Definition, DefinitionKind};

use crate::Project;
pub(crate) use context::Context;
pub(crate) use cursor::{Cursor, Notation, Slot, is_letter};

/// The ways to go on at one place.
#[derive(Debug)]
pub struct Completions {
    /// The bytes that each of them replaces.
    pub replaces: Range<usize>,
    /// Best first.
    pub items: Vec<Completion>,
}

/// One way to go on.
#[derive(Debug)]
pub struct Completion {
    /// What takes the place of the unfinished word.
    pub text: String,
    pub(crate) kind: Kind,
    /// The holes of a template or the columns of an input, in their brackets.
    pub(crate) signature: String,
    pub(crate) doc: String,
    pub(crate) count: Option<Count>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Kind {
    Template,
    Predicate,
    Input,
    Literal,
    Keyword,
}

/// How many matches the whole query would have.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Count {
    matches: usize,
    is_exact: bool,
}

impl fmt::Display for Count {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (about, plural) = (if self.is_exact { "" } else { "about " }, if self.matches == 1 { "" } else { "es" });
        write!(out, "{about}{} match{plural}", self.matches)
    }
}

impl Completion {
    fn plain(text: String, kind: Kind) -> Self {
        Self { text, kind, signature: String::new(), doc: String::new(), count: None }
    }

    pub(crate) fn of(definition: &Definition) -> Self {
        let holes = definition.holes.join(", ");
        let (kind, signature) = match definition.kind {
            DefinitionKind::Template => (Kind::Template, format!("<{holes}>")),
            DefinitionKind::Predicate | DefinitionKind::Class | DefinitionKind::Module => {
                (Kind::Predicate, String::new())
            }
            DefinitionKind::Input => (Kind::Input, format!("({holes})")),
        };
        Self { signature, doc: definition.doc.replace('\n', " "), ..Self::plain(definition.name.clone(), kind) }
    }

    /// The holes, or else the count.
    pub(crate) fn summary(&self) -> String {
        self.count.map_or_else(|| self.signature.clone(), |count| count.to_string())
    }

    /// The holes or the count, and then the doc comment.
    pub fn details(&self) -> String {
        let details = format!("{}  {}", self.summary(), self.doc);
        Some(details.trim()).filter(|details| !details.is_empty()).unwrap_or("operator").to_owned()
    }
}

impl Project<'_> {
    /// The ways to go on at the byte `offset` of a query.
    pub fn complete(&self, query: &str, offset: usize) -> Completions {
        complete(&Cursor::new(query, offset, Notation::Query), &self.rules.definitions, Some(self))
    }
}

/// Without a project there are no literals and no counts.
pub(crate) fn complete(cursor: &Cursor, definitions: &[Definition], project: Option<&Project>) -> Completions {
    let context = || project.and_then(|project| Some((project, Context::around(cursor, project)?)));
    let literals = |quoted| context().map(|(project, it)| literals::offer(cursor.word(), quoted, &it, project));
    let named = |kind| named(cursor.word(), definitions, kind);
    let predicates = || {
        let mut predicates = named(DefinitionKind::Predicate);
        if let Some((project, context)) = context().filter(|_| !predicates.is_empty()) {
            context.count_predicates(&mut predicates, project);
        }
        predicates
    };
    let items = match cursor.slot {
        Slot::Nothing => Vec::new(),
        Slot::Text => literals(false).unwrap_or_default(),
        Slot::Predicate => predicates(),
        Slot::Citation => [DefinitionKind::Template, DefinitionKind::Input, DefinitionKind::Predicate]
            .into_iter()
            .flat_map(named)
            .collect(),
        Slot::Expression { follows_one } => {
            let wants_name = !follows_one && cursor.word().is_empty() && takes_a_name(cursor, definitions);
            let operators = if follows_one { &["and", "or", "not"][..] } else { &["not"] };
            let operators = operators.iter().filter(|operator| operator.starts_with(cursor.word()));
            let operators = operators.map(|&operator| Completion::plain(operator.to_owned(), Kind::Keyword));
            let mut items = wants_name.then(|| literals(true)).flatten().unwrap_or_default();
            let (first, last): (Vec<_>, Vec<_>) = operators.partition(|_| follows_one);
            items.extend(first.into_iter().chain(named(DefinitionKind::Template)));
            items.extend(predicates().into_iter().map(|it| Completion { text: format!("PRED:{}", it.text), ..it }));
            let is_begun = !cursor.word().is_empty() && "PRED".starts_with(cursor.word());
            items.extend(last.into_iter().chain(is_begun.then(|| Completion::plain("PRED:".into(), Kind::Keyword))));
            items
        }
    };
    Completions { replaces: cursor.replaces(), items }
}

/// The definitions that begin with the word, or if there are none, those that hold it. Case is ignored.
fn named(word: &str, definitions: &[Definition], kind: DefinitionKind) -> Vec<Completion> {
    let word = word.to_lowercase();
    let begins = |definition: &Definition| definition.name.to_lowercase().starts_with(&word);
    let holds = |definition: &Definition| definition.name.to_lowercase().contains(&word);
    let is_strict = definitions.iter().any(begins);
    let wanted = definitions.iter().filter(|it| it.kind == kind && if is_strict { begins(it) } else { holds(it) });
    wanted.map(Completion::of).collect()
}

/// Whether the hole at the cursor is one that a literal usually fills.
fn takes_a_name(cursor: &Cursor, definitions: &[Definition]) -> bool {
    let hole = |(template, index): (&str, usize)| definitions.iter().find(|it| it.name == template)?.holes.get(index);
    cursor.hole().and_then(hole).is_some_and(|hole| matches!(hole.as_str(), "name" | "path"))
}

/// The most matches first, and otherwise in the order of the texts.
fn rank(items: &mut [Completion]) {
    items.sort_by(|a, b| {
        let key = |it: &Completion| Reverse(it.count.map(|count| count.matches));
        key(a).cmp(&key(b)).then_with(|| a.text.cmp(&b.text))
    });
}

#[cfg(test)]
mod tests;
