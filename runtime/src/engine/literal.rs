//! Codesearch literals, and which labels they match.

use regex_automata::meta::Regex;
use regex_automata::{Anchored, Input, MatchKind, PatternSet};
use regex_syntax::hir::{Hir, Look};
use rustc_hash::FxHashMap;

use super::{LabelKind, Text};

/// A test on the labels of a node.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Literal {
    /// A value with this text, or a name that is it or has it as a dotted suffix.
    Text(Text),
    /// The same, by a regular expression that must match all of the value, name or suffix.
    Regex(Text),
    /// A number of equal value.
    Number(Text),
    /// This boolean.
    Boolean(bool),
}

/// What a literal other than a regular expression asks for.
#[derive(PartialEq, Eq, Hash)]
enum Key<'a> {
    Name(&'a str),
    Value(&'a str),
    Number(Number),
    Boolean(bool),
}

/// Tests a label against many literals at once.
pub(super) struct Matcher<'a> {
    exact: FxHashMap<Key<'a>, Vec<u32>>,
    patterns: Option<Patterns>,
}

impl<'a> Matcher<'a> {
    pub(super) fn new(literals: &'a [Literal]) -> Self {
        let mut exact = FxHashMap::<_, Vec<u32>>::default();
        let mut patterns = Vec::new();
        for (index, literal) in (0..).zip(literals) {
            let mut wants = |key| exact.entry(key).or_default().push(index);
            match literal {
                Literal::Text(text) => {
                    wants(Key::Value(text));
                    wants(Key::Name(without_global(text)));
                }
                Literal::Number(text) => Number::parse(text).map(Key::Number).into_iter().for_each(wants),
                Literal::Boolean(value) => wants(Key::Boolean(*value)),
                Literal::Regex(pattern) => patterns.push((index, &**pattern)),
            }
        }
        Self { exact, patterns: Patterns::new(&patterns) }
    }

    /// Calls `found` with the index of each literal that matches the label, perhaps more than once.
    pub(super) fn for_each_match(&mut self, text: &'a str, kind: LabelKind, mut found: impl FnMut(u32)) {
        let mut test = |key, text: Option<&str>| {
            self.exact.get(&key).into_iter().flatten().copied().for_each(&mut found);
            if let (Some(patterns), Some(text)) = (&mut self.patterns, text) {
                patterns.matching(text).for_each(&mut found);
            }
        };
        if kind == LabelKind::Name {
            let suffixes = std::iter::successors(Some(without_global(text)), |name| Some(name.split_once('.')?.1));
            suffixes.for_each(|suffix| test(Key::Name(suffix), Some(suffix)));
            return;
        }
        test(Key::Value(text), Some(text));
        let value = match kind {
            LabelKind::Number => Number::parse(text).map(Key::Number),
            LabelKind::Boolean => Some(Key::Boolean(text.eq_ignore_ascii_case("true"))),
            LabelKind::Name | LabelKind::String => None,
        };
        value.into_iter().for_each(|key| test(key, None));
    }
}

fn without_global(name: &str) -> &str {
    name.strip_prefix("global::").unwrap_or(name)
}

/// The default is too small for a pack's worth of Unicode classes, whose states would be found again and again.
const DFA_CACHE: usize = 32 << 20;

/// All regular expressions of a plan, as one automaton.
struct Patterns {
    regex: Regex,
    literals: Vec<u32>,
    matched: PatternSet,
}

impl Patterns {
    fn new(patterns: &[(u32, &str)]) -> Option<Self> {
        if patterns.is_empty() {
            return None;
        }
        // Anchoring the syntax tree is safe where wrapping the text is not: `(?x)a # b` would swallow the wrapper.
        // The compiler has refused every pattern that does not parse or is too large.
        let whole = |pattern| match regex_syntax::parse(pattern) {
            Ok(tree) => Hir::concat(vec![tree, Hir::look(Look::End)]),
            Err(_) => Hir::fail(),
        };
        let trees: Vec<Hir> = patterns.iter().map(|&(_, pattern)| whole(pattern)).collect();
        let config = Regex::config().match_kind(MatchKind::All).nfa_size_limit(None).hybrid_cache_capacity(DFA_CACHE);
        let regex = Regex::builder().configure(config).build_many_from_hir(&trees).ok()?;
        let literals = patterns.iter().map(|&(literal, _)| literal).collect();
        Some(Self { regex, literals, matched: PatternSet::new(patterns.len()) })
    }

    fn matching(&mut self, text: &str) -> impl Iterator<Item = u32> {
        self.matched.clear();
        self.regex.which_overlapping_matches(&Input::new(text).anchored(Anchored::Yes), &mut self.matched);
        self.matched.iter().take(self.matched.len()).map(|pattern| self.literals[pattern.as_usize()])
    }
}

/// A number in a form that is equal whenever the values are.
#[derive(PartialEq, Eq, Hash)]
enum Number {
    Whole(i128),
    /// The bits of an `f64` that is not whole.
    Other(u64),
}

impl Number {
    fn parse(text: &str) -> Option<Self> {
        let text = text.replace('_', "").to_ascii_lowercase();
        let (sign, magnitude) = text.strip_prefix('-').map_or((1, &*text), |rest| (-1, rest));
        let (radix, digits) = [("0x", 16), ("0o", 8), ("0b", 2)]
            .into_iter()
            .find_map(|(prefix, radix)| Some((radix, magnitude.strip_prefix(prefix)?)))
            .unwrap_or((10, magnitude));
        if let Ok(whole) = i128::from_str_radix(digits, radix) {
            return whole.checked_mul(sign).map(Self::Whole);
        }
        let real: f64 = text.parse().ok()?;
        let is_whole = real.fract() == 0.0 && real.abs() < i128::MAX as f64;
        Some(if is_whole { Self::Whole(real as i128) } else { Self::Other(real.to_bits()) })
    }
}
