//! Reads `#define`, and spells the bodies of macros so that they can be parsed.

use std::ops::Range;

use super::token::{Token, TokenKind, Tokens};

/// What a body is wrapped in. It has to fit into `#define N`, after the last byte of the wrapper before it.
const OPENING: &[u8] = b"int f(){";
const CLOSING: &[u8] = b";}";

pub(super) struct Definition<'t> {
    pub(super) name: Token<'t>,
    /// `None` if the macro is not like a function.
    pub(super) parameters: Option<Vec<Token<'t>>>,
    /// Whether the last parameter takes all further arguments.
    pub(super) is_variadic: bool,
    pub(super) directive: Range<usize>,
    /// The place of its `#undef`.
    pub(super) lasts_until: usize,
    body: Tokens<'t>,
}

impl<'t> Definition<'t> {
    /// Reads the words after `define`.
    pub(super) fn read(directive: Range<usize>, mut words: Tokens<'t>) -> Option<Self> {
        let name = words.next().filter(|name| name.kind == TokenKind::Word)?;
        let (mut parameters, mut is_variadic) = (None, false);
        if words.clone().next().is_some_and(|next| next.text == "(" && next.start == name.range().end) {
            let (names, mut has_name) = (parameters.insert(Vec::new()), false);
            for token in words.by_ref().take_while(|token| token.text != ")") {
                if token.kind == TokenKind::Word {
                    names.push(token);
                } else if token.text == "." && !std::mem::replace(&mut is_variadic, true) && !has_name {
                    names.push(Token { text: "__VA_ARGS__", ..token });
                }
                has_name = token.kind == TokenKind::Word;
            }
        }
        Some(Self { name, parameters, is_variadic, directive, lasts_until: usize::MAX, body: words })
    }

    /// The place of the function that its body is wrapped in.
    pub(super) fn wrapper(&self) -> Range<usize> {
        self.directive.start + 1..self.directive.end + CLOSING.len()
    }

    /// Whether the body may be whole statements or an expression. Others could drag their neighbours into an error.
    fn is_simple(&self) -> bool {
        let (mut open, mut before) = (0, ["", ""]);
        for token in self.body.clone() {
            open += token.nesting();
            let pastes = token.text == "#" && before[1] == "#" && before[0] != ",";
            if open < 0 || pastes || matches!(token.text, "__attribute__" | "__declspec" | "extern") {
                return false;
            }
            before = [before[1], token.text];
        }
        open == 0 && (self.parameters.is_some() || !before[1].is_empty())
    }
}

/// A text that has only the simple bodies, each in its place and inside a function.
pub(super) fn spell_bodies(text: &str, definitions: &[Definition]) -> String {
    let mut bytes = Vec::new();
    for definition in definitions.iter().filter(|definition| definition.is_simple()) {
        let wrapper = definition.wrapper();
        bytes.resize(wrapper.start, b' ');
        bytes.extend(OPENING);
        for token in definition.body.clone().filter(|token| token.text != "#") {
            bytes.resize(token.start, b' ');
            bytes.extend(text[token.range()].bytes());
        }
        bytes.resize(definition.directive.end, b' ');
        bytes.extend(CLOSING);
    }
    String::from_utf8(bytes).expect("only whole tokens are copied")
}
