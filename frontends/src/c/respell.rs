//! Hides what only parses once macros are expanded: the `API` in `API int f(void)`, and the type in `va_arg(list, int)`.

use super::preprocess::Edits;
use super::token::{Token, TokenKind};

#[derive(Default)]
pub(super) struct Respeller<'t> {
    /// The names in the current run of words.
    names: Vec<Token<'t>>,
    /// Whether the run has a keyword that is a type by itself.
    has_primitive: bool,
    /// Inside `va_arg`: how many brackets are open, and where its second argument starts.
    va_arg: Option<(isize, Option<usize>)>,
}

impl<'t> Respeller<'t> {
    pub(super) fn read(&mut self, token: Token<'t>, edits: &mut Edits) {
        self.read_va_arg(token, edits);
        match (token.kind, token.text) {
            (TokenKind::Word, "void" | "bool" | "char" | "short" | "int" | "long" | "float" | "double")
            | (TokenKind::Word, "signed" | "unsigned" | "auto") => self.has_primitive = true,
            (TokenKind::Word, "static" | "extern" | "inline" | "const" | "volatile" | "register" | "typedef")
            | (TokenKind::Word, "struct" | "union" | "enum" | "class" | "typename" | "virtual" | "explicit")
            | (TokenKind::Word, "constexpr" | "friend" | "mutable" | "final" | "override" | "noexcept") => {}
            (TokenKind::Word, "return" | "else" | "do" | "case" | "goto" | "sizeof" | "new" | "delete" | "throw")
            | (TokenKind::Word, "namespace" | "using" | "operator" | "and" | "or" | "not" | "xor" | "try")
            | (TokenKind::Word, "public" | "protected" | "private" | "co_await" | "co_return" | "co_yield")
            | (TokenKind::Word, "__attribute__" | "__declspec" | "__asm__" | "__asm" | "asm")
            | (TokenKind::Literal, _) => self.interrupt(),
            (TokenKind::Word, _) => self.names.push(token),
            _ => self.end_run(token, edits),
        }
    }

    /// Forgets the current run, which is no declaration.
    pub(super) fn interrupt(&mut self) {
        self.names.clear();
        self.has_primitive = false;
    }

    /// A declaration has one type and one name. Further words that look like macros are taken to be decoration.
    fn end_run(&mut self, next: Token, edits: &mut Edits) {
        let room = if matches!(next.text, "*" | "&" | "<") { 1 } else { 2 };
        let mut excess = (self.names.len() + usize::from(self.has_primitive)).saturating_sub(room);
        // In `class API Parser {`. A variable with a value in braces does not have a type in capitals and a capital.
        if let ([_, name], "{" | ":") = (&self.names[..], next.text) {
            excess += usize::from(name.text.starts_with(char::is_uppercase) && !is_macro_like(name.text));
        }
        let macros = self.names.iter().filter(|name| is_macro_like(name.text));
        edits.erased.extend(macros.take(excess).map(|name| name.range()));
        self.interrupt();
    }

    fn read_va_arg(&mut self, token: Token, edits: &mut Edits) {
        let Some((open, comma)) = &mut self.va_arg else {
            self.va_arg = (token.text == "va_arg").then_some((0, None));
            return;
        };
        *open += token.nesting();
        if *open == 1 && token.text == "," {
            comma.get_or_insert(token.start);
        } else if *open <= 0 {
            edits.erased.extend(comma.map(|comma| comma..token.start));
            self.va_arg = None;
        }
    }
}

fn is_macro_like(word: &str) -> bool {
    word.starts_with("__") || word.len() > 1 && !word.contains(char::is_lowercase)
}
