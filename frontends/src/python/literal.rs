//! Numbers and strings. A string of bytes is a text too.

use starlang_dl_ir::{Constant, Expr, ExprId, Span};

use super::tree::first_part;
use super::{Kind, Lowering, Node};

/// `None` for an imaginary number.
pub(super) fn number(text: &str) -> Option<Constant> {
    let text = text.replace('_', "").to_ascii_lowercase();
    let text = text.trim_end_matches('l');
    let (radix, digits) = match text.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0o", digits)) => (8, digits),
        Some(("0b", digits)) => (2, digits),
        _ => (10, text),
    };
    let whole = i64::from_str_radix(digits, radix).map(Constant::Integer);
    whole.or_else(|_| text.parse().map(Constant::Float)).ok()
}

/// The parts of a string so far.
#[derive(Default)]
struct Pieces {
    done: Vec<ExprId>,
    /// The text since the last interpolation, and its place.
    text: String,
    span: Option<Span>,
}

impl<'t> Lowering<'t> {
    /// One string, or several in a row.
    pub(super) fn string(&mut self, node: Node<'t>) -> ExprId {
        let mut pieces = Pieces::default();
        for string in node.children_of(Kind::String).chain((node.kind() == Kind::String).then_some(node)) {
            self.add_pieces(string, &mut pieces);
        }
        if pieces.done.is_empty() {
            return self.ir.add(Expr::Literal(Constant::Text(pieces.text.into())), node.span());
        }
        self.end_text(&mut pieces);
        self.ir.add(Expr::Concat(pieces.done.into()), node.span())
    }

    fn add_pieces(&mut self, string: Node<'t>, pieces: &mut Pieces) {
        let prefix = string.child(Kind::StringStart).map_or("", Node::text);
        for child in string.children() {
            match child.kind() {
                Kind::StringContent => {
                    decode(child.text(), prefix, &mut pieces.text);
                    pieces.span.get_or_insert(child.span()).end = child.span().end;
                }
                Kind::Interpolation => {
                    self.end_text(pieces);
                    self.interpolation(child, &mut pieces.done);
                }
                _ => {}
            }
        }
    }

    fn end_text(&mut self, pieces: &mut Pieces) {
        if let Some(span) = pieces.span.take() {
            let text = std::mem::take(&mut pieces.text);
            pieces.done.push(self.ir.add(Expr::Literal(Constant::Text(text.into())), span));
        }
    }

    fn interpolation(&mut self, node: Node<'t>, done: &mut Vec<ExprId>) {
        let value = first_part(node);
        done.push(self.optional(value));
        for inner in node.children_of(Kind::FormatSpecifier).flat_map(|format| format.children_of(Kind::Interpolation))
        {
            self.descend(|this| this.interpolation(inner, done));
        }
        // With `=`, a conversion or a format, the text is not just that of the value.
        if value.is_some_and(|value| value.span().end + 1 < node.span().end) {
            done.push(self.ir.unknown());
        }
    }
}

/// Appends the value of `text`, as a string with this prefix has it.
fn decode(mut text: &str, prefix: &str, value: &mut String) {
    let has = |letters: &[char]| prefix.contains(letters);
    let (is_raw, is_bytes, is_format) = (has(&['r', 'R']), has(&['b', 'B']), has(&['f', 'F', 't', 'T']));
    while let Some(at) = text.find(['\\', '{', '}', '\r']) {
        value.push_str(&text[..at]);
        let (mark, rest) = text[at..].split_at(1);
        let (meaning, length) = match mark {
            "\\" if !is_raw => escape(rest, is_bytes).unwrap_or((Some('\\'), 0)),
            "\r" if rest.starts_with('\n') => (None, 0),
            "{" | "}" if is_format && rest.starts_with(mark) => (mark.chars().next(), 1),
            _ => (mark.chars().next(), 0),
        };
        value.extend(meaning);
        text = &rest[length..];
    }
    value.push_str(text);
}

/// The meaning and the length of what follows a backslash. `None` where the backslash stands for itself.
fn escape(text: &str, is_bytes: bool) -> Option<(Option<char>, usize)> {
    let code = |start: usize, end: usize, radix| {
        let code = u32::from_str_radix(text.get(start..end)?, radix).ok()?;
        Some((char::from_u32(code).or(Some(char::REPLACEMENT_CHARACTER)), end))
    };
    let plain = match text.chars().next()? {
        '\n' => return Some((None, 1)),
        '\r' => return Some((None, 1 + usize::from(text.starts_with("\r\n")))),
        '0'..='7' => return code(0, text.bytes().take(3).take_while(|byte| matches!(byte, b'0'..=b'7')).count(), 8),
        'x' => return code(1, 3, 16),
        'u' if !is_bytes => return code(1, 5, 16),
        'U' if !is_bytes => return code(1, 9, 16),
        'a' => '\x07',
        'b' => '\x08',
        'f' => '\x0c',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\x0b',
        itself @ ('\\' | '\'' | '"') => itself,
        _ => return None,
    };
    Some((Some(plain), 1))
}
