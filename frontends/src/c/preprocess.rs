//! Takes the directives out of a text, and leaves every other byte in its place.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::conditional::Conditionals;
use super::define::Definition;
use super::respell::Respeller;
use super::token::{TokenKind, Tokens};

/// Changes to a text that keep its length.
#[derive(Default)]
pub(super) struct Edits {
    /// What replaces a directive. It is padded with blanks.
    pub(super) rewritten: Vec<(Range<usize>, &'static str)>,
    /// These may overlap one another, and what is rewritten.
    pub(super) erased: Vec<Range<usize>>,
}

impl Edits {
    fn apply(mut self, text: &str) -> String {
        let mut bytes = text.as_bytes().to_vec();
        for (range, word) in self.rewritten {
            let padded = word.bytes().chain(std::iter::repeat(b' '));
            bytes[range].iter_mut().zip(padded).for_each(|(byte, new)| *byte = new);
        }
        self.erased.sort_unstable_by_key(|range| range.start);
        let mut done = 0;
        for range in self.erased {
            let end = range.end.max(done);
            bytes[range.start.max(done)..end].fill(b' ');
            done = end;
        }
        String::from_utf8(bytes).expect("only whole tokens are replaced")
    }
}

/// The text as the parser is to read it, and the macros that it defines.
pub(super) fn run(text: &str) -> (String, Vec<Definition<'_>>) {
    let (mut edits, mut conditionals, mut respeller) =
        (Edits::default(), Conditionals::default(), Respeller::default());
    let mut definitions = Vec::<Definition>::new();
    let mut in_force = FxHashMap::<&str, Vec<usize>>::default();
    for token in Tokens::new(text) {
        if token.kind != TokenKind::Directive {
            if conditionals.is_live() {
                conditionals.read(token);
                respeller.read(token, &mut edits);
            }
            continue;
        }
        respeller.interrupt();
        let mut words = Tokens::in_directive(text, token.start + 1);
        match words.next().map_or("", |word| word.text) {
            "if" => conditionals.open(token.range(), truth(words)),
            "ifdef" | "ifndef" => conditionals.open(token.range(), None),
            "elif" => conditionals.branch(token.range(), truth(words)),
            "elifdef" | "elifndef" => conditionals.branch(token.range(), None),
            "else" => conditionals.branch(token.range(), Some(true)),
            "endif" => conditionals.close(token.range(), &mut edits),
            name => {
                edits.erased.push(token.range());
                match name {
                    _ if !conditionals.is_live() => {}
                    "define" => {
                        if let Some(definition) = Definition::read(token.range(), words) {
                            in_force.entry(definition.name.text).or_default().push(definitions.len());
                            definitions.push(definition);
                        }
                    }
                    "undef" => {
                        let ended = words.next().and_then(|name| in_force.remove(name.text)).unwrap_or_default();
                        ended.into_iter().for_each(|index| definitions[index].lasts_until = token.start);
                    }
                    _ => {}
                }
            }
        }
    }
    (edits.apply(text), definitions)
}

/// The truth of a condition that is the same in every build.
fn truth(condition: Tokens) -> Option<bool> {
    let mut words = condition.filter(|token| token.nesting() == 0).map(|token| token.text);
    match (words.next(), words.next()) {
        (Some("0"), None) => Some(false),
        (Some("1"), None) => Some(true),
        _ => None,
    }
}
