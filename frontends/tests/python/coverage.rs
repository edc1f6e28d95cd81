//! No kind of syntax loses a value unnoticed: one file has every kind, and a marked value wherever one can stand.

use std::collections::BTreeSet;

use tree_sitter::{Language, Parser};

const EVERY_KIND: &str = include_str!("every_kind.py");

#[test]
fn the_file_has_every_kind_in_the_grammar() {
    let language = Language::from(tree_sitter_python::LANGUAGE);
    let ids = (0..).take(language.node_kind_count()).filter(|&id| language.node_kind_is_named(id));
    let mut missing: BTreeSet<_> = ids.filter_map(|id| language.node_kind_for_id(id)).collect();
    assert!(missing.contains("lambda"));

    let mut parser = Parser::new();
    parser.set_language(&language).unwrap();
    let tree = parser.parse(EVERY_KIND, None).unwrap();
    assert!(!tree.root_node().has_error(), "{}", tree.root_node());
    let mut pending = vec![tree.root_node()];
    while let Some(node) = pending.pop() {
        missing.remove(node.kind());
        pending.extend(node.named_children(&mut node.walk()));
    }
    assert_eq!(missing, BTreeSet::new());
}

#[test]
fn every_marked_value_is_lowered() {
    let marks = |text: &str| -> BTreeSet<u32> {
        text.split(|c: char| !c.is_alphanumeric()).filter_map(|word| word.strip_prefix('v')?.parse().ok()).collect()
    };
    let written = marks(EVERY_KIND);
    assert!(!written.is_empty());
    assert_eq!(marks(&super::valid(EVERY_KIND).to_string()), written);
}
