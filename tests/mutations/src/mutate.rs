//! Damages texts token by token, so that much of each still parses and reaches the later stages.

use std::ops::Range;

use fastrand::Rng;

const SEED: u64 = 1;
const MOST_EDITS: usize = 3;
/// The most tokens that one edit deletes, duplicates or splices in.
const LONGEST_RUN: usize = 6;
/// Characters of several bytes, which few samples have, and which expose any place that is off by one.
const WIDE: [&str; 3] = ["é", "“", "𝒳"];

/// An endless, repeatable series of damaged texts, each with the key of its sample. The samples take turns.
pub(crate) fn mutants<K>(samples: &[(K, String)]) -> impl Iterator<Item = (&K, String)> {
    let mut rng = Rng::with_seed(SEED);
    samples.iter().cycle().map(move |(key, text)| {
        let mut mutant = tokens(text);
        for _ in 0..rng.usize(1..=MOST_EDITS) {
            let (_, donor) = &samples[rng.usize(..samples.len())];
            edit(&mut mutant, &tokens(donor), &mut rng);
        }
        (key, mutant.concat())
    })
}

/// Words and single marks, each with the white space after it.
fn tokens(text: &str) -> Vec<&str> {
    let is_letter = |c: char| c.is_alphanumeric() || c == '_';
    let mut tokens = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let after = if is_letter(first) { rest.trim_start_matches(is_letter) } else { &rest[first.len_utf8()..] };
        let token;
        (token, rest) = rest.split_at(rest.len() - after.trim_start().len());
        tokens.push(token);
    }
    tokens
}

fn edit<'t>(tokens: &mut Vec<&'t str>, donor: &[&'t str], rng: &mut Rng) {
    if tokens.is_empty() || donor.is_empty() {
        return;
    }
    let run = run_in(tokens, rng);
    let (start, elsewhere) = (run.start, rng.usize(..tokens.len()));
    match rng.u8(..6) {
        0 => drop(tokens.drain(run)),
        1 => drop(tokens.splice(start..start, tokens[run].to_vec())),
        2 => drop(tokens.splice(run, donor[run_in(donor, rng)].iter().copied())),
        3 => tokens.swap(start, elsewhere),
        4 => tokens.insert(start, WIDE[rng.usize(..WIDE.len())]),
        _ => tokens.truncate(start),
    }
}

fn run_in(tokens: &[&str], rng: &mut Rng) -> Range<usize> {
    let start = rng.usize(..tokens.len());
    start..tokens.len().min(start + rng.usize(1..=LONGEST_RUN))
}
