//! What a whole file tells of its names, where the syntax of one expression leaves their meaning open.

use rustc_hash::FxHashSet;

use super::convention::route_handler;
use super::field::declarators;
use super::{Field, Kind, Node, last_word, word};

#[derive(Default)]
pub(super) struct Survey<'t> {
    /// Methods, local functions and events.
    pub(super) callables: FxHashSet<&'t str>,
    /// Functions that are mapped to a route by name.
    pub(super) route_handlers: FxHashSet<&'t str>,
    /// Variables whose `Key` or `Value` is read.
    pub(super) pairs: FxHashSet<&'t str>,
    /// Whether the file imports a framework that finds controllers by their names.
    pub(super) uses_mvc: bool,
}

impl<'t> Survey<'t> {
    pub(super) fn new(root: Node<'t>) -> Self {
        let mut survey = Self::default();
        let name = |node: Node<'t>| node.field(Field::Name).map(word);
        for node in root.descendants() {
            match node.kind() {
                Kind::Method | Kind::LocalFunction | Kind::Event => survey.callables.extend(name(node)),
                Kind::EventField => survey.callables.extend(declarators(node).filter_map(name)),
                Kind::Call => survey.route_handlers.extend(route_handler(node).and_then(last_word)),
                Kind::MemberAccess if matches!(name(node), Some("Key" | "Value")) => {
                    survey.pairs.extend(node.first().filter(|object| object.kind() == Kind::Identifier).map(word));
                }
                Kind::Import => survey.uses_mvc |= node.last().and_then(last_word) == Some("Mvc"),
                _ => {}
            }
        }
        survey
    }
}
