//! No kind of syntax loses a value unnoticed.

use super::support::{assert_keeps_marks, unused_kinds};
use super::{SNIPPETS, valid};

#[test]
fn the_snippets_have_every_statement_declaration_and_expression() {
    let unused = unused_kinds(SNIPPETS.map(|(_, text)| (tree_sitter_sfapex::apex::LANGUAGE.into(), text)));
    // The rest of the grammar is the inside of queries, where only a bind has a value, and remnants of Java.
    let types = tree_sitter_sfapex::apex::NODE_TYPES;
    let lists = types.split(r#""subtypes": ["#).skip(1).filter_map(|rest| Some(rest.split_once(']')?.0));
    let lists: String = lists.collect();
    assert!(lists.contains(r#""dml_expression""#));
    let unused: Vec<_> = unused.iter().filter(|kind| lists.contains(&format!("{kind:?}"))).collect();
    assert_eq!(unused, ["annotated_type", "java_field_access", "java_type", "version_expression"]);
}

#[test]
fn every_marked_value_is_lowered() {
    for (path, text) in SNIPPETS {
        assert_keeps_marks(&valid(path, text), text);
    }
}
