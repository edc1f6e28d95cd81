//! No kind of syntax loses a value unnoticed.

use super::support::{assert_keeps_marks, unused_kinds};
use super::{SNIPPETS, valid};

/// A comment, and Flow's types.
const WITHOUT_VALUES: [&str; 3] = ["existential_type", "flow_maybe_type", "html_comment"];

#[test]
fn the_snippets_have_every_kind_in_the_grammars() {
    let grammars = [tree_sitter_javascript::LANGUAGE, tree_sitter_typescript::LANGUAGE_TYPESCRIPT];
    let samples = grammars.into_iter().zip(SNIPPETS).map(|(grammar, (_, text))| (grammar.into(), text));
    assert_eq!(unused_kinds(samples), WITHOUT_VALUES);
}

#[test]
fn every_marked_value_is_lowered() {
    for (path, text) in SNIPPETS {
        assert_keeps_marks(&valid(path, text), text);
    }
}
