//! The values of literals.

use std::str::Chars;

use starlang_dl_ir::{Constant, Name};

use super::{Kind, Node};

/// `None` if the node is no literal, or one whose value the IR cannot hold.
pub(super) fn constant(node: Node) -> Option<Constant> {
    let text = node.text();
    match node.kind() {
        Kind::Nil => Some(Constant::Null),
        Kind::True => Some(Constant::Boolean(true)),
        Kind::False => Some(Constant::Boolean(false)),
        Kind::Integer => integer(&text.replace('_', "")).map(Constant::Integer),
        Kind::Float => text.replace('_', "").parse().ok().map(Constant::Float),
        Kind::Rune => Some(Constant::Text(unescape(unquote(text, '\'')))),
        Kind::String => Some(Constant::Text(unescape(unquote(text, '"')))),
        Kind::RawString => Some(Constant::Text(unquote(text, '`').replace('\r', "").into())),
        _ => None,
    }
}

/// The value of `-node`, if that is a number.
pub(super) fn negated(node: Node) -> Option<Constant> {
    match constant(node)? {
        Constant::Integer(value) => Some(Constant::Integer(-value)),
        Constant::Float(value) => Some(Constant::Float(-value)),
        _ => None,
    }
}

fn unquote(text: &str, quote: char) -> &str {
    let text = text.strip_prefix(quote).unwrap_or(text);
    text.strip_suffix(quote).unwrap_or(text)
}

fn integer(text: &str) -> Option<i64> {
    let (radix, digits) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &text[2..]),
        [b'0', b'o' | b'O', ..] => (8, &text[2..]),
        [b'0', b'b' | b'B', ..] => (2, &text[2..]),
        [b'0', ..] => (8, text),
        _ => (10, text),
    };
    i64::from_str_radix(digits, radix).ok()
}

/// Decodes escapes. Bytes that are not UTF-8 become the replacement character.
fn unescape(text: &str) -> Name {
    if !text.contains('\\') {
        return text.into();
    }
    let (mut bytes, mut chars) = (Vec::with_capacity(text.len()), text.chars());
    while let Some(next) = chars.next() {
        match if next == '\\' { escape(&mut chars) } else { Some(Unit::Character(next)) } {
            Some(Unit::Byte(byte)) => bytes.push(byte),
            Some(Unit::Character(plain)) => bytes.extend_from_slice(plain.encode_utf8(&mut [0; 4]).as_bytes()),
            None => {}
        }
    }
    String::from_utf8_lossy(&bytes).as_ref().into()
}

enum Unit {
    Byte(u8),
    Character(char),
}

/// What the characters after a backslash stand for, if Go accepts them.
fn escape(chars: &mut Chars) -> Option<Unit> {
    if chars.as_str().starts_with(|first: char| first.is_digit(8)) {
        return digits(chars, 8, 3)?.try_into().ok().map(Unit::Byte);
    }
    Some(Unit::Character(match chars.next()? {
        'x' => return digits(chars, 16, 2)?.try_into().ok().map(Unit::Byte),
        'u' => digits(chars, 16, 4)?.try_into().ok()?,
        'U' => digits(chars, 16, 8)?.try_into().ok()?,
        'a' => '\u{7}',
        'b' => '\u{8}',
        'f' => '\u{c}',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\u{b}',
        other => other,
    }))
}

fn digits(chars: &mut Chars, radix: u32, count: usize) -> Option<u32> {
    chars.take(count).try_fold(0, |value, digit| Some(value * radix + digit.to_digit(radix)?))
}
