//! As much of a lexer as preprocessing needs.

use std::ops::Range;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum TokenKind {
    Word,
    Literal,
    /// A whole line that starts with `#`, with the lines that continue it.
    Directive,
    Punctuation(u8),
}

#[derive(Clone, Copy)]
pub(super) struct Token<'t> {
    pub(super) kind: TokenKind,
    pub(super) text: &'t str,
    pub(super) start: usize,
}

impl Token<'_> {
    pub(super) fn range(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    /// How many more brackets are open after it.
    pub(super) fn nesting(self) -> isize {
        match self.kind {
            TokenKind::Punctuation(b'(' | b'[' | b'{') => 1,
            TokenKind::Punctuation(b')' | b']' | b'}') => -1,
            _ => 0,
        }
    }
}

/// The tokens of a text, without its comments.
#[derive(Clone)]
pub(super) struct Tokens<'t> {
    text: &'t str,
    at: usize,
    in_directive: bool,
}

impl<'t> Tokens<'t> {
    pub(super) fn new(text: &'t str) -> Self {
        Self { text, at: if text.starts_with('\u{feff}') { 3 } else { 0 }, in_directive: false }
    }

    /// The tokens from `start` to the end of the directive that it lies in.
    pub(super) fn in_directive(text: &'t str, start: usize) -> Self {
        Self { text, at: start, in_directive: true }
    }

    fn rest(&self) -> &'t [u8] {
        self.text.as_bytes().get(self.at..).unwrap_or_default()
    }

    fn skip_past(&mut self, end: &str) {
        self.at = self.text[self.at..].find(end).map_or(self.text.len(), |length| self.at + length + end.len());
    }

    fn skip_while(&mut self, goes_on: impl Fn(u8) -> bool) {
        self.at += self.rest().iter().take_while(|&&byte| goes_on(byte)).count();
    }

    fn skip_blanks(&mut self) {
        loop {
            match self.rest() {
                [b'\n', ..] if self.in_directive => return,
                [b'\\', b'\n', ..] => self.at += 2,
                [b'\\', b'\r', b'\n', ..] => self.at += 3,
                [b'/', b'/', ..] => self.skip_while(|byte| byte != b'\n'),
                [b'/', b'*', ..] => {
                    self.at += 2;
                    self.skip_past("*/");
                }
                [byte, ..] if byte.is_ascii_whitespace() => self.at += 1,
                _ => return,
            }
        }
    }

    /// An open quote ends with its line, as it must in prose behind `#if 0`.
    fn skip_quoted(&mut self, quote: u8) {
        loop {
            match self.rest() {
                [] | [b'\n', ..] => return,
                [b'\\', b'\r', b'\n', ..] => self.at += 3,
                [b'\\', _, ..] => self.at += 2,
                [byte, ..] => {
                    self.at += 1;
                    if *byte == quote {
                        return;
                    }
                }
            }
        }
    }

    fn word_or_raw_string(&mut self, start: usize) -> TokenKind {
        self.skip_while(is_in_word);
        if !self.rest().starts_with(b"\"") || !matches!(&self.text[start..self.at], "R" | "LR" | "uR" | "UR" | "u8R") {
            return TokenKind::Word;
        }
        let delimiter = self.at + 1;
        self.skip_while(|byte| byte != b'(' && byte != b'\n');
        self.skip_past(&format!("){}\"", &self.text[delimiter..self.at]));
        TokenKind::Literal
    }
}

impl<'t> Iterator for Tokens<'t> {
    type Item = Token<'t>;

    fn next(&mut self) -> Option<Token<'t>> {
        self.skip_blanks();
        let (start, first) = (self.at, *self.rest().first().filter(|&&byte| byte != b'\n')?);
        self.at += 1;
        let kind = match first {
            b'#' if !self.in_directive => {
                let mut line = Self::in_directive(self.text, self.at);
                line.by_ref().for_each(drop);
                self.at = line.at;
                TokenKind::Directive
            }
            b'"' | b'\'' => {
                self.skip_quoted(first);
                TokenKind::Literal
            }
            b'0'..=b'9' => {
                self.skip_while(|byte| is_in_word(byte) || byte == b'\'');
                TokenKind::Literal
            }
            _ if is_in_word(first) => self.word_or_raw_string(start),
            _ => TokenKind::Punctuation(first),
        };
        Some(Token { kind, text: &self.text[start..self.at], start })
    }
}

fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$') || !byte.is_ascii()
}
