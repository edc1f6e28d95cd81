//! Built-ins of `string`. Positions count UTF-16 units, and no result cuts a character in two.

use crate::{Stopped, Value};

/// A string that doubles in each step would pass any limit on memory before that is next looked at.
const LONGEST: usize = 256 << 20;

/// Stops the query unless a string of this many bytes may be made.
pub(crate) fn reserve(bytes: usize) {
    if bytes > LONGEST {
        Stopped::raise(format!("a string outgrew the limit of {} MiB", LONGEST >> 20));
    }
}

/// The parts, with `separator` between them.
pub fn join(parts: &[&str], separator: &str) -> String {
    reserve(parts.iter().map(|part| part.len() + separator.len()).sum());
    parts.join(separator)
}

/// The number of units.
pub fn length(text: &str) -> i32 {
    (if text.is_ascii() { text.len() } else { text.encode_utf16().count() }) as i32
}

/// Each position between characters, with its offset in bytes.
fn boundaries(text: &str) -> impl Iterator<Item = (i32, usize)> {
    let ends = text.chars().scan((0, 0), |(position, offset), character| {
        *position += character.len_utf16() as i32;
        *offset += character.len_utf8();
        Some((*position, *offset))
    });
    [(0, 0)].into_iter().chain(ends)
}

/// From `start` to just before `end`.
pub fn substring(text: &str, start: i32, end: i32) -> Option<&str> {
    let offset = |wanted| boundaries(text).find(|&(position, _)| position == wanted).map(|(_, offset)| offset);
    text.get(offset(start)?..offset(end)?)
}

/// Every substring, after its start and its end.
pub fn substrings(text: &str) -> impl Iterator<Item = [Value; 3]> {
    boundaries(text).flat_map(move |(start, from)| {
        boundaries(&text[from..])
            .map(move |(size, to)| [start.into(), (start + size).into(), text[from..][..to].into()])
    })
}

/// Each character, after its position.
pub fn characters(text: &str) -> impl Iterator<Item = [Value; 2]> {
    boundaries(text).zip(text.chars()).map(|((position, _), character)| [position.into(), character.to_string().into()])
}

/// Each prefix, after its length.
pub fn prefixes(text: &str) -> impl Iterator<Item = [Value; 2]> {
    boundaries(text).map(|(position, offset)| [position.into(), text[..offset].into()])
}

/// Each suffix, after its start.
pub fn suffixes(text: &str) -> impl Iterator<Item = [Value; 2]> {
    boundaries(text).map(|(position, offset)| [position.into(), text[offset..].into()])
}

/// Each position of `part`, overlapping or not.
pub fn positions(text: &str, part: &str) -> impl Iterator<Item = i32> {
    boundaries(text).filter(move |&(_, offset)| text[offset..].starts_with(part)).map(|(position, _)| position)
}

/// Those from `start` on, each after its number.
pub fn occurrences(text: &str, part: &str, start: i32) -> impl Iterator<Item = [Value; 2]> {
    let later = positions(text, part).filter(move |&position| position >= start);
    (0..).zip(later).map(|(number, position): (i32, _)| [number.into(), position.into()])
}

/// The fields between separators, each after its number. An empty separator parts all characters.
pub fn fields(text: &str, separator: &str) -> impl Iterator<Item = [Value; 2]> {
    let fields = text.split(separator).filter(move |field| !separator.is_empty() || !field.is_empty());
    (0..).zip(fields).map(|(number, field): (i32, _)| [number.into(), field.into()])
}

/// `text` with `new` for each `old`.
pub fn replace(text: &str, old: &str, new: &str) -> String {
    reserve(text.matches(old).count().saturating_mul(new.len()));
    text.replace(old, new)
}
