//! The values of literals.

use std::iter::{self, Peekable};
use std::str::Chars;

use starlang_dl_ir::{Constant, Name};

use super::{Kind, Node};

/// Past this, not every whole number can be told from its neighbours.
const MAX_EXACT: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;

/// `None` if the node is no literal, or a malformed one.
pub(super) fn constant(node: Node) -> Option<Constant> {
    match node.kind() {
        Kind::Null | Kind::Undefined => Some(Constant::Null),
        Kind::True => Some(Constant::Boolean(true)),
        Kind::False => Some(Constant::Boolean(false)),
        Kind::Number => number(node.text()),
        _ => text(node).map(Constant::Text),
    }
}

/// The value of a string, or of a template with nothing to substitute.
pub(super) fn text(node: Node) -> Option<Name> {
    let is_text = node.kind() == Kind::String || node.kind() == Kind::Template && !node.has(Kind::Substitution);
    is_text.then(|| unescape(unquote(node.text())))
}

pub(super) fn unquote(text: &str) -> &str {
    let Some(quote) = text.chars().next() else { return text };
    let text = &text[quote.len_utf8()..];
    text.strip_suffix(quote).unwrap_or(text)
}

/// The value of `-node`, if that is a number.
pub(super) fn negated(node: Node) -> Option<Constant> {
    match constant(node)? {
        Constant::Integer(value) => Some(Constant::Integer(-value)),
        Constant::Float(value) => Some(Constant::Float(-value)),
        _ => None,
    }
}

fn number(text: &str) -> Option<Constant> {
    let text = text.trim_end_matches('n').replace('_', "").to_ascii_lowercase();
    let (radix, digits) = match text.as_bytes() {
        [b'0', b'x', ..] => (16, &text[2..]),
        [b'0', b'o', ..] => (8, &text[2..]),
        [b'0', b'b', ..] => (2, &text[2..]),
        [b'0', rest @ ..] if rest.iter().all(|digit| matches!(digit, b'0'..=b'7')) => (8, &text[..]),
        _ => (10, &text[..]),
    };
    if let Ok(whole) = i64::from_str_radix(digits, radix) {
        return Some(Constant::Integer(whole));
    }
    let value: f64 = text.parse().ok()?;
    // `1.0` and `1` are one number.
    Some(if value.fract() == 0.0 && value < MAX_EXACT {
        Constant::Integer(value as i64)
    } else {
        Constant::Float(value)
    })
}

/// Decodes escapes. Half of a surrogate pair becomes the replacement character.
pub(super) fn unescape(text: &str) -> Name {
    if !text.contains('\\') {
        return text.into();
    }
    let mut units = Vec::with_capacity(text.len());
    let mut chars = text.chars().peekable();
    while let Some(next) = chars.next() {
        let Some(code) = (if next == '\\' { escape(&mut chars) } else { Some(next.into()) }) else { continue };
        match char::from_u32(code) {
            Some(whole) => units.extend_from_slice(whole.encode_utf16(&mut [0; 2])),
            None => units.extend(u16::try_from(code)),
        }
    }
    String::from_utf16_lossy(&units).into()
}

/// The code point that the characters after a backslash stand for, if any.
fn escape(chars: &mut Peekable<Chars>) -> Option<u32> {
    if let Some(first) = chars.peek()?.to_digit(8) {
        return digits(chars, 8, if first < 4 { 3 } else { 2 });
    }
    let plain = match chars.next()? {
        'x' => return digits(chars, 16, 2),
        'u' if chars.next_if_eq(&'{').is_some() => {
            let code = digits(chars, 16, 8);
            return chars.next_if_eq(&'}').and(code);
        }
        'u' => return digits(chars, 16, 4),
        '\r' => {
            chars.next_if_eq(&'\n');
            return None;
        }
        '\n' | '\u{2028}' | '\u{2029}' => return None,
        'b' => '\u{8}',
        'f' => '\u{c}',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\u{b}',
        other => other,
    };
    Some(plain.into())
}

fn digits(chars: &mut Peekable<Chars>, radix: u32, at_most: usize) -> Option<u32> {
    let digits = iter::from_fn(|| chars.next_if(|next| next.is_digit(radix))?.to_digit(radix));
    digits.take(at_most).reduce(|value, digit| value * radix + digit)
}
