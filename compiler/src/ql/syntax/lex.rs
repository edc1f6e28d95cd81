//! Text to tokens.

use crate::diagnostic::Diagnostic;
use crate::source::{FileId, Span};

/// The longer before the shorter.
const MARKS: [&str; 25] = [
    "..", "::", "<=", ">=", "!=", "<", ">", "=", "+", "-", "*", "/", "%", "(", ")", "[", "]", "{", "}", ",", ";", ".",
    "|", "_", "@",
];

#[rustfmt::skip]
pub(crate) const KEYWORDS: [&str; 49] = [
    "and", "any", "as", "asc", "avg", "boolean", "by", "class", "concat", "count", "date", "desc", "else", "exists",
    "extends", "false", "float", "forall", "forex", "from", "if", "implies", "import", "in", "instanceof", "int",
    "max", "min", "module", "newtype", "none", "not", "or", "order", "predicate", "rank", "result", "select",
    "strictconcat", "strictcount", "strictsum", "string", "sum", "super", "then", "this", "true", "unique", "where",
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Name,
    /// A keyword or punctuation.
    Fixed,
    Number,
    String,
    End,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Token<'t> {
    pub kind: Kind,
    pub text: &'t str,
    pub span: Span,
    /// The last QLDoc comment before it.
    pub doc: Option<Span>,
}

/// The tokens, of which the last is the end, and the QLDoc comment that comes before all of them.
pub(super) fn lex(file: FileId, text: &str) -> Result<(Vec<Token<'_>>, Option<Span>), Diagnostic> {
    let (mut tokens, mut header, mut doc, mut rest) = (Vec::new(), None, None, text);
    loop {
        rest = rest.trim_start();
        let start = text.len() - rest.len();
        let span = |length: usize| Span { file, start, end: start + length };
        let length = if rest.starts_with("//") {
            rest.find('\n').unwrap_or(rest.len())
        } else if let Some(comment) = rest.strip_prefix("/*") {
            let unclosed = || Diagnostic::new("this comment never ends").at(span(2), "opened here").help("add `*/`");
            let length = comment.find("*/").ok_or_else(unclosed)? + 4;
            if comment.starts_with('*') && length > 4 {
                doc = Some(span(length));
                header = header.or(doc.filter(|_| tokens.is_empty()));
            }
            length
        } else {
            let (kind, length) = token(rest, span)?;
            tokens.push(Token { kind, text: &rest[..length], span: span(length), doc: doc.take() });
            if kind == Kind::End {
                return Ok((tokens, header));
            }
            length
        };
        rest = &rest[length..];
    }
}

fn token(text: &str, span: impl Fn(usize) -> Span) -> Result<(Kind, usize), Diagnostic> {
    let run = |from: usize, test: fn(char) -> bool| text.len() - text[from..].trim_start_matches(test).len();
    let Some(first) = text.chars().next() else { return Ok((Kind::End, 0)) };
    if first.is_ascii_alphabetic() {
        let length = run(0, |c| c.is_ascii_alphanumeric() || c == '_');
        return Ok((if KEYWORDS.contains(&&text[..length]) { Kind::Fixed } else { Kind::Name }, length));
    }
    if first.is_ascii_digit() {
        let whole = run(0, |c| c.is_ascii_digit());
        let has_fraction =
            text[whole..].strip_prefix('.').is_some_and(|it| it.starts_with(|c: char| c.is_ascii_digit()));
        return Ok((Kind::Number, if has_fraction { run(whole + 1, |c| c.is_ascii_digit()) } else { whole }));
    }
    if first == '"' {
        let mut is_quoted = false;
        for (offset, character) in text.char_indices().skip(1).take_while(|&(_, c)| c != '\n') {
            if character == '"' && !is_quoted {
                return Ok((Kind::String, offset + 1));
            }
            is_quoted = character == '\\' && !is_quoted;
        }
        return Err(Diagnostic::new("this string never ends").at(span(1), "opened here").help("close it on its line"));
    }
    MARKS.iter().find(|mark| text.starts_with(**mark)).map(|mark| (Kind::Fixed, mark.len())).ok_or_else(|| {
        Diagnostic::new(format!("QL has no `{first}`")).at(span(first.len_utf8()), "unexpected").help(match first {
            '!' | '&' => "the connectives are `not`, `and` and `or`",
            '\'' | '“' | '”' => "write a string between straight double quotes",
            _ => "remove it, or put it in a string or a comment",
        })
    })
}

/// What a string token stands for.
pub(super) fn unquote(token: Token<'_>) -> Result<String, Diagnostic> {
    let (mut text, mut characters) = (String::new(), token.text[1..token.text.len() - 1].chars());
    while let Some(character) = characters.next() {
        text.push(match (character == '\\').then(|| characters.next()).flatten() {
            None => character,
            Some('n') => '\n',
            Some('r') => '\r',
            Some('t') => '\t',
            Some(quoted @ ('"' | '\\')) => quoted,
            Some(other) => {
                let error = Diagnostic::new(format!("QL has no escape `\\{other}`")).at(token.span, "in this string");
                return Err(error.help("write `\\\\` for a backslash, in a regular expression too"));
            }
        });
    }
    Ok(text)
}
