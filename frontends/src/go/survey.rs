//! What has to be known of code before it is reached, found in one pass over the file.

use rustc_hash::{FxHashMap, FxHashSet};
use starlang_dl_ir::Span;

use super::operator::operator;
use super::{Field, Kind, Node, unparenthesized};

/// Something that changes how the code around it is lowered.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Sight<'t> {
    /// `&name`.
    Address(&'t str),
    Goto(&'t str),
    Defer,
    Recover,
}

#[derive(Default)]
pub(super) struct Survey<'t> {
    /// Where each starts, in ascending order.
    places: FxHashMap<Sight<'t>, Vec<u32>>,
    methods: FxHashSet<&'t str>,
}

impl<'t> Survey<'t> {
    pub(super) fn new(root: Node<'t>) -> Self {
        let mut survey = Self::default();
        for node in root.descendants() {
            if let Some(sight) = sight(node) {
                survey.places.entry(sight).or_default().push(node.span().start);
            } else if matches!(node.kind(), Kind::Method | Kind::MethodSignature) {
                survey.methods.extend(node.field(Field::Name).map(Node::text));
            }
        }
        survey
    }

    pub(super) fn has(&self, sight: Sight<'t>, within: Span) -> bool {
        self.places.get(&sight).is_some_and(|places| {
            places.get(places.partition_point(|&at| at < within.start)).is_some_and(|&at| at < within.end)
        })
    }

    pub(super) fn declares_method(&self, name: &str) -> bool {
        self.methods.contains(name)
    }
}

fn sight(node: Node<'_>) -> Option<Sight<'_>> {
    match node.kind() {
        Kind::Unary if operator(node) == Kind::Ampersand => {
            let operand = unparenthesized(node.field(Field::Operand)?);
            (operand.kind() == Kind::Identifier).then(|| Sight::Address(operand.text()))
        }
        Kind::Goto => Some(Sight::Goto(node.first()?.text())),
        Kind::Defer => Some(Sight::Defer),
        Kind::Identifier if node.text() == "recover" => Some(Sight::Recover),
        _ => None,
    }
}
