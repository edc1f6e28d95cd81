//! The values of literals.

use std::iter::{self, Peekable};
use std::str::Chars;

use starlang_dl_ir::{Constant, Name};

use super::{Kind, Node};

/// `None` if the node is no literal, or one that Java would refuse.
pub(super) fn constant(node: Node) -> Option<Constant> {
    let text = node.text();
    match node.kind() {
        Kind::Null => Some(Constant::Null),
        Kind::True => Some(Constant::Boolean(true)),
        Kind::False => Some(Constant::Boolean(false)),
        Kind::Boolean => Some(Constant::Boolean(text.eq_ignore_ascii_case("true"))),
        Kind::Integer => integer(&text.replace('_', "")).map(Constant::Integer),
        Kind::Float => float(&text.replace('_', "").to_ascii_lowercase()).map(Constant::Float),
        Kind::Character | Kind::String => Some(Constant::Text(string(text))),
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

/// The text between quotes of either kind, single or tripled.
fn string(text: &str) -> Name {
    let (quote, block_quote) = if text.starts_with('"') { ("\"", r#"""""#) } else { ("'", "'''") };
    if text.starts_with(block_quote) {
        unescape(&strip_indentation(unquote(text, block_quote)))
    } else {
        unescape(unquote(text, quote))
    }
}

fn unquote<'t>(text: &'t str, quote: &str) -> &'t str {
    let text = text.strip_prefix(quote).unwrap_or(text);
    text.strip_suffix(quote).unwrap_or(text)
}

fn integer(text: &str) -> Option<i64> {
    let number = text.trim_end_matches(['l', 'L']);
    let (radix, digits) = match number.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &number[2..]),
        [b'0', b'b' | b'B', ..] => (2, &number[2..]),
        [b'0', _, ..] => (8, &number[1..]),
        _ => (10, number),
    };
    let bits = u64::from_str_radix(digits, radix).ok()?;
    // In any base but ten a literal spells the bits of its type, the sign among them.
    if radix != 10 && number.len() == text.len() {
        return Some(u32::try_from(bits).ok()?.cast_signed().into());
    }
    Some(bits.cast_signed())
}

fn float(text: &str) -> Option<f64> {
    let number = text.trim_end_matches(['f', 'd']);
    let Some(hexadecimal) = number.strip_prefix("0x") else { return number.parse().ok() };
    let (digits, exponent) = hexadecimal.split_once('p')?;
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let push_digit = |value: f64, digit: char| Some(value * 16.0 + f64::from(digit.to_digit(16)?));
    let mantissa = whole.chars().chain(fraction.chars()).try_fold(0.0, push_digit)?;
    let exponent = exponent.parse::<f64>().ok()? - 4.0 * fraction.len() as f64;
    // In two steps, because the whole power may be out of range where the result is not.
    let half = (exponent / 2.0).trunc();
    Some(mantissa * half.exp2() * (exponent - half).exp2())
}

/// The lines of a text block, without the opening one, their common indentation and their trailing blanks.
fn strip_indentation(block: &str) -> String {
    let lines: Vec<_> = block.split('\n').skip(1).collect();
    let indentation = |line: &&str| line.len() - line.trim_ascii_start().len();
    // The line of the closing quotes counts even when it is blank.
    let significant = lines.iter().filter(|line| !line.trim_ascii().is_empty()).chain(lines.last());
    let common = significant.map(indentation).min().unwrap_or_default();
    lines.iter().map(|line| line.get(common..).unwrap_or_default().trim_ascii_end()).collect::<Vec<_>>().join("\n")
}

/// Decodes escapes. Half of a surrogate pair becomes the replacement character.
pub(super) fn unescape(text: &str) -> Name {
    if !text.contains('\\') {
        return text.into();
    }
    let mut units = Vec::with_capacity(text.len());
    let mut chars = text.chars().peekable();
    while let Some(next) = chars.next() {
        match next {
            '\\' => units.extend(escape(&mut chars)),
            plain => units.extend_from_slice(plain.encode_utf16(&mut [0; 2])),
        }
    }
    String::from_utf16_lossy(&units).into()
}

/// The UTF-16 unit that the characters after a backslash stand for, if any.
fn escape(chars: &mut Peekable<Chars>) -> Option<u16> {
    if let Some(first) = chars.peek()?.to_digit(8) {
        return digits(chars, 8, if first < 4 { 3 } else { 2 });
    }
    let plain = match chars.next()? {
        'u' => {
            while chars.next_if_eq(&'u').is_some() {}
            return digits(chars, 16, 4);
        }
        '\n' => return None,
        'b' => '\u{8}',
        'f' => '\u{c}',
        'n' => '\n',
        'r' => '\r',
        's' => ' ',
        't' => '\t',
        other => other,
    };
    plain.try_into().ok()
}

fn digits(chars: &mut Peekable<Chars>, radix: u32, at_most: usize) -> Option<u16> {
    let digits = iter::from_fn(|| chars.next_if(|next| next.is_digit(radix))?.to_digit(radix));
    digits.take(at_most).reduce(|value, digit| value * radix + digit)?.try_into().ok()
}
