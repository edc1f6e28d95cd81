//! Reads text up to a cursor. The text need not parse, so this knows only strings, comments and brackets.

use std::ops::Range;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Notation {
    /// One Codesearch query.
    Query,
    /// A `.star` file.
    File,
}

/// What may stand at the cursor.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Slot {
    /// Nothing that can be offered: a comment, a pattern, an attribute, the head of a rule.
    Nothing,
    /// The rest of a string.
    Text,
    /// A name after `PRED:`.
    Predicate,
    /// A name in the body of a rule.
    Citation,
    Expression {
        /// A whole expression ends just before, so an operator may come.
        follows_one: bool,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Region {
    Head,
    Attribute,
    Body,
    Query,
}

struct Bracket {
    /// The name before a `<`. A parenthesis has none.
    template: Option<Range<usize>>,
    /// Which argument the cursor is in, and where that starts.
    argument: usize,
    start: usize,
}

pub(crate) struct Cursor<'t> {
    text: &'t str,
    offset: usize,
    pub(crate) slot: Slot,
    /// Where the unfinished word starts.
    word: usize,
    /// The whole term that it is part of, with its quotes or its `PRED:`.
    term: Range<usize>,
    notation: Notation,
    region: Region,
    query_start: usize,
    open: Vec<Bracket>,
}

const QUOTES: [char; 3] = ['"', '“', '”'];
/// Every bracket around the cursor may cost a compilation, and the grammar takes no more.
const MAX_NESTING: usize = 64;

pub(crate) fn is_letter(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

fn word_start(text: &str) -> usize {
    text.trim_end_matches(is_letter).len()
}

impl<'t> Cursor<'t> {
    pub(crate) fn new(text: &'t str, offset: usize, notation: Notation) -> Self {
        let offset = text.floor_char_boundary(offset);
        let region = if notation == Notation::Query { Region::Query } else { Region::Head };
        let (slot, term, open) = (Slot::Nothing, offset..offset, Vec::new());
        let mut cursor = Self { text, offset, slot, word: offset, term, notation, region, query_start: 0, open };
        let mut at = 0;
        while at < offset {
            match cursor.skip(at) {
                Some(next) if cursor.open.len() <= MAX_NESTING => at = next,
                _ => return cursor,
            }
        }
        cursor.settle_on_word();
        cursor
    }

    /// Passes over the token at `at`, unless the cursor is inside it.
    fn skip(&mut self, at: usize) -> Option<usize> {
        let (before, rest) = self.text[..self.offset].split_at(at);
        let character = rest.chars().next()?;
        let next = at + character.len_utf8();
        match character {
            '/' if rest.starts_with("//") => return Some(at + rest.find('\n')?),
            '/' if rest.starts_with("/*") => return Some(at + rest.find("*/")? + 2),
            _ if QUOTES.contains(&character) => return self.skip_string(at, next),
            '<' | '(' => {
                let name = before.trim_end();
                let template = (character == '<').then(|| word_start(name)..name.len());
                self.open.push(Bracket { template, argument: 0, start: next });
            }
            '>' | ')' => _ = self.open.pop(),
            ',' => self.open.last_mut().into_iter().for_each(|it| (it.argument, it.start) = (it.argument + 1, next)),
            _ if self.notation == Notation::Query => {}
            '[' if self.region == Region::Head => self.region = Region::Attribute,
            ']' if self.open.is_empty() => self.region = Region::Head,
            '=' if self.region == Region::Head => (self.region, self.query_start) = (Region::Query, next),
            '-' if before.ends_with(':') => self.region = Region::Body,
            '.' if !rest[1..].starts_with(|it: char| it.is_ascii_digit()) => {
                self.region = Region::Head;
                self.open.clear();
            }
            _ => {}
        }
        Some(next)
    }

    fn skip_string(&mut self, quote: usize, start: usize) -> Option<usize> {
        if let Some(length) = string_length(&self.text[start..self.offset]) {
            return Some(start + length);
        }
        let is_pattern = self.text[..quote].trim_end_matches(['r', '#']).trim_end().ends_with('~');
        if !is_pattern && matches!(self.region, Region::Query | Region::Body) {
            let closed = string_length(&self.text[self.offset..]).map(|length| self.offset + length);
            let end = closed.filter(|&end| !self.text[self.offset..end].contains(['<', '>', '\n']));
            (self.slot, self.word, self.term) = (Slot::Text, start, quote..end.unwrap_or(self.offset));
        }
        None
    }

    fn settle_on_word(&mut self) {
        self.word = word_start(&self.text[..self.offset]);
        let end = self.text.len() - self.text[self.offset..].trim_start_matches(is_letter).len();
        let before = self.text[..self.word].trim_end();
        let qualifier = before.strip_suffix(':').and_then(|rest| rest.trim_end().strip_suffix("PRED"));
        self.term = qualifier.map_or(self.word, str::len)..end;
        let in_template = self.open.iter().any(|bracket| bracket.template.is_some());
        self.slot = match self.region {
            Region::Head | Region::Attribute => Slot::Nothing,
            _ if qualifier.is_some() => Slot::Predicate,
            Region::Body if !in_template && self.open.is_empty() => Slot::Citation,
            Region::Body if !in_template => Slot::Nothing,
            Region::Body | Region::Query => {
                let last_word = &before[word_start(before)..];
                let ends_one = before.ends_with(['>', ')', '*']) || before.ends_with(QUOTES);
                Slot::Expression { follows_one: ends_one || !["", "and", "or", "not"].contains(&last_word) }
            }
        };
    }

    /// What has been typed of the word or the string.
    pub(crate) fn word(&self) -> &'t str {
        &self.text[self.word..self.offset]
    }

    /// The whole word, or the inside of the string.
    pub(crate) fn replaces(&self) -> Range<usize> {
        let rest = &self.text[self.offset..self.term.end];
        self.word..self.offset + rest.trim_end_matches(QUOTES).len()
    }

    /// The template whose argument the cursor starts, and which argument that is.
    pub(super) fn hole(&self) -> Option<(&'t str, usize)> {
        let bracket = self.open.last()?;
        Some((&self.text[bracket.template.clone()?], bracket.argument))
    }

    /// The texts before and after the term, for each query that the cursor may be in. Those that say most come first.
    pub(super) fn surroundings(&self) -> Vec<(&'t str, String)> {
        let before = |start: usize| self.text.get(start..self.term.start).unwrap_or_default();
        let closers =
            |open: &[Bracket]| open.iter().rev().map(|it| if it.template.is_some() { '>' } else { ')' }).collect();
        let mut all = Vec::new();
        if self.region == Region::Query {
            let rest = &self.text[self.term.end..];
            let rest = if self.notation == Notation::File { rest.split(".\n").next().unwrap_or(rest) } else { rest };
            if !rest.trim().is_empty() {
                all.push((before(self.query_start), rest.trim_end().trim_end_matches('.').to_owned()));
            }
            all.push((before(self.query_start), closers(&self.open)));
        } else if let Some(name) = self.open.first().and_then(|bracket| bracket.template.as_ref()) {
            all.push((before(name.start), closers(&self.open)));
        }
        all.extend((1..).zip(&self.open).map(|(inner, bracket)| (before(bracket.start), closers(&self.open[inner..]))));
        all.push(("", String::new()));
        all.dedup();
        all
    }
}

/// The bytes up to and with the quote that ends a string, or the end of the line.
fn string_length(text: &str) -> Option<usize> {
    let mut is_escaped = false;
    let (end, last) = text.char_indices().find(|&(_, character)| {
        let ends = character == '\n' || !is_escaped && QUOTES.contains(&character);
        is_escaped = !is_escaped && character == '\\';
        ends
    })?;
    Some(end + last.len_utf8())
}
