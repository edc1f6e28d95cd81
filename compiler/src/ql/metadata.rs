//! Reads QLDoc comments: their text, and the tags that make a query a rule.

use super::{Fallible, unsupported};
use crate::diagnostic::Diagnostic;
use crate::normal::Literal;
use crate::source::{Sources, Span, Spanned};
use crate::syntax::ast::{Attribute, Query, Setting};

const TAGS: [&str; 8] =
    ["description", "id", "kind", "name", "precision", "problem.severity", "security-severity", "tags"];

/// The lines of a comment without their stars, each with its offset in the comment.
fn lines(comment: &str) -> impl Iterator<Item = (usize, &str)> {
    let inner = &comment[3..comment.len() - 2];
    inner.split_inclusive('\n').scan(3, |offset, line| {
        let text = line.trim_start().trim_start_matches('*').trim_start();
        *offset += line.len();
        Some((*offset - text.len(), text.trim_end()))
    })
}

/// What a comment says.
pub(super) fn text(comment: &str) -> String {
    lines(comment).map(|(_, line)| line).collect::<Vec<_>>().join("\n").trim().to_owned()
}

/// The tags of the comment that a query starts with.
pub(super) struct Metadata(Vec<(String, Spanned<String>)>);

impl Metadata {
    pub(super) fn read(header: Option<Span>, sources: &Sources) -> Self {
        let mut tags: Vec<(String, Spanned<String>)> = Vec::new();
        for header in header.into_iter() {
            for (offset, line) in lines(sources.text(header)) {
                let span = Span { start: header.start + offset, end: header.start + offset + line.len(), ..header };
                for (position, word) in line.split_whitespace().enumerate() {
                    // One line may hold several tags, but `@Override` within a text is none.
                    let is_tag = |key: &&str| line.starts_with('@') && (position == 0 || TAGS.contains(key));
                    match (word.strip_prefix('@').filter(is_tag), tags.last_mut()) {
                        (Some(key), _) => tags.push((key.to_owned(), span.wrap(String::new()))),
                        (None, Some((_, text))) => {
                            text.value.extend([if text.value.is_empty() { "" } else { " " }, word])
                        }
                        (None, None) => {}
                    }
                }
            }
        }
        Self(tags)
    }

    pub(super) fn get(&self, key: &str) -> Option<&Spanned<String>> {
        self.0.iter().find(|(other, _)| other == key).map(|(_, value)| value)
    }

    /// The same as `#[rule(…)]`. `message` is the one that the query selects, if that is a constant.
    pub(super) fn attribute(
        &self,
        id: Spanned<String>,
        message: Option<String>,
        default_severity: &str,
    ) -> Fallible<Attribute> {
        if let Some(kind) = self.get("kind").filter(|kind| !matches!(kind.value.as_str(), "problem" | "alert")) {
            let help = "write `@kind problem`: a finding of `hasFlowTo` shows its path all the same";
            return Err(unsupported(&format!("rules of kind `{}`", kind.value), kind.span, help));
        }
        let severity = match self.get("problem.severity").map(|tag| (tag.value.as_str(), tag.span)) {
            None => default_severity,
            Some(("recommendation" | "note", _)) => "note",
            Some((severity @ ("error" | "warning"), _)) => severity,
            Some((_, span)) => {
                let error = Diagnostic::new("unknown severity").at(span, "not a severity");
                return Err(error.help("use one of `error`, `warning` and `recommendation`"));
            }
        };
        let span = id.span;
        let setting = |key: &str, values: Vec<Literal>| {
            let values = values.into_iter().map(|value| span.wrap(Query::Literal(value))).collect();
            Setting { key: span.wrap(key.to_owned()), values, span }
        };
        let message =
            message.or_else(|| self.get("name").map(|name| name.value.clone())).unwrap_or_else(|| id.value.clone());
        let texts = [("id", id.value), ("severity", severity.to_owned()), ("message", message)];
        let texts = texts.into_iter().map(|(key, text)| setting(key, vec![Literal::Text(text)]));
        Ok(span.wrap(texts.chain([setting("cwe", self.weaknesses()?)]).collect()))
    }

    fn weaknesses(&self) -> Fallible<Vec<Literal>> {
        let tags = self.0.iter().filter(|(key, _)| key == "tags");
        let words =
            tags.flat_map(|(_, tags)| tags.value.split([' ', ',']).map(|word| tags.span.wrap(word.to_lowercase())));
        let weakness = |word: Spanned<String>| {
            let number = word.value.strip_prefix("external/cwe/")?.trim_start_matches("cwe-").parse::<u32>();
            Some(number.map(|number| Literal::Number(number.to_string())).map_err(|_| {
                let error =
                    Diagnostic::new(format!("`{}` names no weakness", word.value)).at(word.span, "in these tags");
                error.help("write it as `external/cwe/cwe-089`")
            }))
        };
        words.filter_map(weakness).collect()
    }
}
