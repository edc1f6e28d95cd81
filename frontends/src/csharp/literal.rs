//! The values of literals.

use std::iter::{self, Peekable};
use std::str::Chars;

use starlang_dl_ir::{Constant, Name, intern};

use super::{Kind, Node};

/// `None` if the node is no literal, or one that C# would refuse.
pub(super) fn constant(node: Node) -> Option<Constant> {
    let text = node.text();
    match node.kind() {
        Kind::Null => Some(Constant::Null),
        Kind::Boolean => Some(Constant::Boolean(text == "true")),
        Kind::Integer => integer(&text.replace('_', "").to_ascii_lowercase()).map(Constant::Integer),
        Kind::Float => text.replace('_', "").trim_end_matches(char::is_alphabetic).parse().ok().map(Constant::Float),
        Kind::Character => Some(Constant::Text(unescape(text.strip_prefix('\'')?.strip_suffix('\'')?))),
        Kind::String => string(text.trim_end_matches(['u', 'U', '8'])).map(Constant::Text),
        _ => None,
    }
}

/// The value of `-node`, if that is a number.
pub(super) fn negated(node: Node) -> Option<Constant> {
    match constant(node)? {
        Constant::Integer(value) => Some(Constant::Integer(value.wrapping_neg())),
        Constant::Float(value) => Some(Constant::Float(-value)),
        _ => None,
    }
}

fn integer(text: &str) -> Option<i64> {
    let number = text.trim_end_matches(['u', 'l']);
    let (radix, digits) = match number.as_bytes() {
        [b'0', b'x', ..] => (16, &number[2..]),
        [b'0', b'b', ..] => (2, &number[2..]),
        _ => (10, number),
    };
    i64::from_str_radix(digits, radix).ok()
}

fn string(text: &str) -> Option<Name> {
    if let Some(verbatim) = text.strip_prefix("@\"") {
        return Some(intern(&verbatim.strip_suffix('"')?.replace("\"\"", "\"")));
    }
    if text.starts_with("\"\"\"") {
        return Some(raw(text.trim_matches('"')));
    }
    Some(unescape(text.strip_prefix('"')?.strip_suffix('"')?))
}

/// A raw string of several lines loses its first and its last, and from the others the indentation of the last.
fn raw(content: &str) -> Name {
    let Some((lines, indentation)) = content.rsplit_once('\n') else { return intern(content) };
    let lines = lines.split('\n').skip(1).map(|line| line.strip_prefix(indentation).unwrap_or(line));
    intern(&lines.map(|line| line.trim_end_matches('\r')).collect::<Vec<_>>().join("\n"))
}

/// A fixed part of an interpolated string.
pub(super) fn between_holes(text: &str, is_verbatim: bool) -> Name {
    let text = text.replace("{{", "{").replace("}}", "}");
    intern(&if is_verbatim { text.replace("\"\"", "\"") } else { text })
}

/// Decodes escapes. Half of a surrogate pair becomes the replacement character.
pub(super) fn unescape(text: &str) -> Name {
    if !text.contains('\\') {
        return intern(text);
    }
    let mut units = Vec::with_capacity(text.len());
    let mut chars = text.chars().peekable();
    while let Some(next) = chars.next() {
        let code = if next == '\\' { escape(&mut chars).unwrap_or_default() } else { next.into() };
        match char::from_u32(code) {
            Some(whole) => units.extend_from_slice(whole.encode_utf16(&mut [0; 2])),
            None => units.extend(u16::try_from(code)),
        }
    }
    intern(&String::from_utf16_lossy(&units))
}

/// The code that the characters after a backslash stand for.
fn escape(chars: &mut Peekable<Chars>) -> Option<u32> {
    let plain = match chars.next()? {
        'u' | 'x' => return hexadecimal(chars, 4),
        'U' => return hexadecimal(chars, 8),
        '0' => '\0',
        'a' => '\u{7}',
        'b' => '\u{8}',
        'e' => '\u{1b}',
        'f' => '\u{c}',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\u{b}',
        other => other,
    };
    Some(plain.into())
}

fn hexadecimal(chars: &mut Peekable<Chars>, at_most: usize) -> Option<u32> {
    let digits = iter::from_fn(|| chars.next_if(char::is_ascii_hexdigit)?.to_digit(16));
    digits.take(at_most).reduce(|value, digit| value * 16 + digit)
}
