//! Text from a rule stays text in what is generated from it.

use proc_macro2::{TokenStream, TokenTree};
use starlang_dl_compiler::emit::{self, rust::Declaration};
use starlang_dl_compiler::normal::Program;
use starlang_dl_compiler::plan::Plan;
use starlang_dl_compiler::quote;

use crate::accepted;

/// It tries to end a string, a raw string and a comment of each kind, and to command a terminal.
const PAYLOAD: &str = "\"# */ \\\" \x1b[2J\nescaped!();";

fn program() -> Program {
    let (text, line) = (quote(PAYLOAD), PAYLOAD.replace('\n', " "));
    accepted(&format!(
        "/// {line}\noutput A.\n/// {line}\n#[rule(id = \"a\", severity = \"note\", message = {text})]\nA = p {text}."
    ))
}

fn has_word(tokens: TokenStream, word: &str) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => has_word(group.stream(), word),
        TokenTree::Ident(name) => name == word,
        _ => false,
    })
}

#[test]
fn no_text_becomes_rust() {
    let program = program();
    for rust in [emit::rust::text(&Plan::new(&program), &Declaration::public("Rules")), emit::ascent(&program)] {
        assert!(rust.contains("escaped"));
        assert!(!has_word(rust.parse().unwrap(), "escaped"), "{rust}");
    }
}
