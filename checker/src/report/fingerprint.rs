//! Names a finding so that it is known again after its code has moved.
//!
//! Users store fingerprints in baselines, so what goes into one must never change.

use std::env;
use std::path::PathBuf;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use starlang::engine::Rule;

use super::{Place, relative};

/// How many characters of a finding count. Nested findings would otherwise cost quadratic time.
const MAX_CHARACTERS: usize = 200;

/// A hash of the rule, the file and the code, then `:` and which of the findings with that hash this is.
#[derive(Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(super) struct Fingerprint(String);

/// Gives out the fingerprints of one rule's findings, which must come in order.
pub(super) struct Fingerprinter<'a> {
    rule: &'a Rule,
    base: Option<PathBuf>,
    seen: FxHashMap<blake3::Hash, usize>,
}

impl<'a> Fingerprinter<'a> {
    pub(super) fn new(rule: &'a Rule) -> Self {
        Self { rule, base: env::current_dir().ok(), seen: FxHashMap::default() }
    }

    pub(super) fn next(&mut self, place: &Place<'_>) -> Fingerprint {
        let (head, tail) = place.source.text.split_at(place.bytes.start);
        // A bare variable says little, so what precedes it on its line counts too.
        let before = solid(head.chars().rev().take_while(|&c| c != '\n'));
        let code = solid(tail[..place.bytes.len()].chars());
        let path = relative(place.path(), self.base.as_deref());
        let hash = blake3::hash([&*self.rule.id, &path, &before, &code].join("\0").as_bytes());
        let occurrence = self.seen.entry(hash).and_modify(|count| *count += 1).or_insert(1);
        Fingerprint(format!("{}:{occurrence}", &hash.to_hex()[..16]))
    }
}

/// The first characters that are not white space.
fn solid(characters: impl Iterator<Item = char>) -> String {
    characters.filter(|c| !c.is_ascii_whitespace()).take(MAX_CHARACTERS).collect()
}
