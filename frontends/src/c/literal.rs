//! The values of literals.

use std::iter::{self, Peekable};
use std::str::Chars;

use starlang_dl_ir::{Constant, intern};

use super::{Kind, Node};

/// `None` if the node is no literal, or one whose value is not known.
pub(super) fn constant(node: Node) -> Option<Constant> {
    match node.kind() {
        Kind::Null => Some(Constant::Null),
        Kind::True => Some(Constant::Boolean(true)),
        Kind::False => Some(Constant::Boolean(false)),
        Kind::Number => number(&node.text().replace('\'', "").to_ascii_lowercase()),
        // As a text, the null character would be true.
        Kind::Character => match &*unquote(node.text(), '\'') {
            "\0" => Some(Constant::Integer(0)),
            character => Some(Constant::Text(intern(character))),
        },
        Kind::String | Kind::RawString => Some(Constant::Text(intern(&string(node)?))),
        Kind::Concatenation => Some(Constant::Text(intern(&node.parts().map(string).collect::<Option<String>>()?))),
        _ => None,
    }
}

fn string(node: Node) -> Option<String> {
    match node.kind() {
        Kind::String => Some(unquote(node.text(), '"')),
        Kind::RawString => Some(node.child(Kind::RawText).map_or("", Node::text).to_owned()),
        _ => None,
    }
}

/// The grammars take a sign for a part of the number.
fn number(text: &str) -> Option<Constant> {
    let (sign, unsigned) = (if text.starts_with('-') { -1 } else { 1 }, text.trim_start_matches(['-', '+']));
    let whole = unsigned.trim_end_matches(['u', 'l', 'z']);
    let (radix, digits) = match whole.as_bytes() {
        [b'0', b'x', ..] => (16, &whole[2..]),
        [b'0', b'b', ..] => (2, &whole[2..]),
        [b'0', _, ..] => (8, &whole[1..]),
        _ => (10, whole),
    };
    let integer = i64::from_str_radix(digits, radix).ok().map(|value| Constant::Integer(sign * value));
    integer.or_else(|| text.trim_end_matches(['f', 'l']).parse().ok().map(Constant::Float))
}

/// The text between the quotes, with its escapes decoded.
fn unquote(text: &str, quote: char) -> String {
    let inner = text.split_once(quote).map_or(text, |(_prefix, inner)| inner);
    let mut chars = inner.strip_suffix(quote).unwrap_or(inner).chars().peekable();
    let mut decoded = String::with_capacity(inner.len());
    while let Some(next) = chars.next() {
        decoded.extend(if next == '\\' { escape(&mut chars) } else { Some(next) });
    }
    decoded
}

/// The character that those after a backslash stand for, if any.
fn escape(chars: &mut Peekable<Chars>) -> Option<char> {
    if chars.peek()?.is_digit(8) {
        return digits(chars, 8, 3);
    }
    match chars.next()? {
        'x' | 'U' => digits(chars, 16, 8),
        'u' => digits(chars, 16, 4),
        '\r' => chars.next_if_eq(&'\n').and(None),
        '\n' => None,
        'a' => Some('\u{7}'),
        'b' => Some('\u{8}'),
        'e' => Some('\u{1b}'),
        'f' => Some('\u{c}'),
        'n' => Some('\n'),
        'r' => Some('\r'),
        't' => Some('\t'),
        'v' => Some('\u{b}'),
        other => Some(other),
    }
}

fn digits(chars: &mut Peekable<Chars>, radix: u32, at_most: usize) -> Option<char> {
    let digits = iter::from_fn(|| chars.next_if(|next| next.is_digit(radix))?.to_digit(radix));
    char::from_u32(digits.take(at_most).reduce(|value, digit| value * radix + digit)?)
}
