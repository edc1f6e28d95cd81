//! Built-ins of `string` that take a pattern.

use std::cell::RefCell;
use std::rc::Rc;

use regex::{Captures, Match, Regex};
use rustc_hash::FxHashMap;

use super::{dialect, text};
use crate::{Stopped, Value};

/// The regular expression for a pattern of `matches`: `%` is any text, `_` any character, and `\` quotes those.
pub fn like_to_regex(pattern: &str) -> String {
    let mut regex = String::from("(?s)");
    let mut characters = pattern.chars().peekable();
    while let Some(character) = characters.next() {
        let quoted = characters.next_if(|next| character == '\\' && "%_\\".contains(*next));
        match (quoted, character) {
            (None, '%') => regex.push_str(".*"),
            (None, '_') => regex.push('.'),
            _ => regex.push_str(&regex::escape(quoted.unwrap_or(character).encode_utf8(&mut [0; 4]))),
        }
    }
    regex
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Form {
    Like,
    Whole,
    Anywhere,
}

thread_local! {
    static COMPILED: RefCell<FxHashMap<(&'static str, Form), Rc<Regex>>> = RefCell::default();
}

fn compiled(pattern: &'static str, form: Form) -> Rc<Regex> {
    let whole = |pattern: &str| Regex::new(&format!(r"\A(?:{pattern})\z"));
    let compile = || {
        let regex = if form == Form::Like { like_to_regex(pattern) } else { dialect::translate(pattern).ok()? };
        // Alone first, or `a)(b` would pass.
        let alone = Regex::new(&regex).ok()?;
        // In verbose mode, only a line break ends a comment.
        if form == Form::Anywhere { Some(alone) } else { whole(&regex).or_else(|_| whole(&format!("{regex}\n"))).ok() }
    };
    let refuse = || Stopped::raise(format!("it computed `{pattern}`, which is no valid regular expression"));
    let compile = || Rc::new(compile().unwrap_or_else(refuse));
    COMPILED.with_borrow_mut(|all| Rc::clone(all.entry((pattern, form)).or_insert_with(compile)))
}

/// Whether all of `text` fits a pattern of `matches`.
pub fn is_like(text: &str, pattern: &'static str) -> bool {
    compiled(pattern, Form::Like).is_match(text)
}

/// Whether all of `text` matches.
pub fn is_match(text: &str, pattern: &'static str) -> bool {
    compiled(pattern, Form::Whole).is_match(text)
}

/// The groups of a match of all of `text`, each after its number.
pub fn groups(text: &str, pattern: &'static str) -> Vec<[Value; 2]> {
    let Some(groups) = compiled(pattern, Form::Whole).captures(text) else { return Vec::new() };
    (0..)
        .zip(groups.iter())
        .filter_map(|(number, group): (i32, _)| Some([number.into(), group?.as_str().into()]))
        .collect()
}

/// Each match in `text`, after its number and its position.
pub fn find(text: &str, pattern: &'static str) -> Vec<[Value; 3]> {
    let row = |(number, found): (i32, Match<'_>)| {
        [number.into(), text::length(&text[..found.start()]).into(), found.as_str().into()]
    };
    (0..).zip(compiled(pattern, Form::Anywhere).find_iter(text)).map(row).collect()
}

/// `text` with each match replaced. In `replacement`, `$1` and `${name}` are groups, and `\` quotes the next character.
pub fn replace(text: &str, pattern: &'static str, replacement: &str) -> String {
    let mut size = 0;
    let expand = |groups: &Captures<'_>| {
        let (mut expanded, mut characters) = (String::new(), replacement.chars());
        while let Some(character) = characters.next() {
            match (character == '$').then(|| group(characters.as_str(), groups)).flatten() {
                Some((found, rest)) => {
                    expanded.extend(found.map(|it| it.as_str()));
                    characters = rest.chars();
                }
                None if character == '\\' => expanded.push(characters.next().unwrap_or(character)),
                None => expanded.push(character),
            }
            text::reserve(size + expanded.len());
        }
        size += expanded.len();
        expanded
    };
    compiled(pattern, Form::Anywhere).replace_all(text, expand).into_owned()
}

/// The group that `reference` starts with, and the rest of it. A number takes as many digits as still name a group.
fn group<'r, 't>(reference: &'r str, groups: &Captures<'t>) -> Option<(Option<Match<'t>>, &'r str)> {
    if let Some((name, rest)) = reference.strip_prefix('{').and_then(|it| it.split_once('}')) {
        return Some((groups.name(name), rest));
    }
    let digits = reference.bytes().take_while(u8::is_ascii_digit).count();
    let numbers = (1..=digits).map_while(|length| Some((reference[..length].parse::<usize>().ok()?, length)));
    let (number, length) = numbers.take_while(|&(number, length)| length == 1 || number < groups.len()).last()?;
    Some((groups.get(number), &reference[length..]))
}
