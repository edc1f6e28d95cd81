//! No kind of syntax loses a value unnoticed.

use std::collections::BTreeSet;

use tree_sitter::{Language, Parser};

use super::{SNIPPETS, valid};

/// A comment, and Flow's types.
const WITHOUT_VALUES: [&str; 3] = ["existential_type", "flow_maybe_type", "html_comment"];

#[test]
fn the_snippets_have_every_kind_in_the_grammars() {
    let languages = [tree_sitter_javascript::LANGUAGE, tree_sitter_typescript::LANGUAGE_TYPESCRIPT].map(Language::from);
    let (mut all, mut seen) = (BTreeSet::new(), BTreeSet::from(WITHOUT_VALUES.map(String::from)));
    for (language, (_, text)) in languages.iter().zip(SNIPPETS) {
        let ids = (0..).take(language.node_kind_count()).filter(|&id| language.node_kind_is_named(id));
        all.extend(ids.filter_map(|id| language.node_kind_for_id(id)).map(String::from));
        let mut parser = Parser::new();
        parser.set_language(language).unwrap();
        let tree = parser.parse(text, None).unwrap();
        assert!(!tree.root_node().has_error(), "{}", tree.root_node());
        let mut pending = vec![tree.root_node()];
        while let Some(node) = pending.pop() {
            seen.insert(node.kind().to_owned());
            pending.extend(node.named_children(&mut node.walk()));
        }
    }
    assert!(all.contains("arrow_function"));
    assert_eq!(all.difference(&seen).collect::<Vec<_>>(), Vec::<&String>::new());
}

#[test]
fn every_marked_value_is_lowered() {
    let marks = |text: &str| -> BTreeSet<u32> {
        text.split(|c: char| !c.is_alphanumeric()).filter_map(|word| word.strip_prefix('v')?.parse().ok()).collect()
    };
    for (path, text) in SNIPPETS {
        assert!(!marks(text).is_empty());
        assert_eq!(marks(&valid(path, text).to_string()), marks(text), "in {path}");
    }
}
