//! Questions about syntax trees.

use std::iter;

use super::{Field, Kind, Node};

/// The children of a node, without tokens and errors.
pub(super) fn parts(node: Node<'_>) -> impl Iterator<Item = Node<'_>> + Clone {
    node.children().filter(|child| child.kind().is_part())
}

/// The parts of the child in `field`.
pub(super) fn parts_in(node: Node<'_>, field: Field) -> impl Iterator<Item = Node<'_>> + Clone {
    node.field(field).into_iter().flat_map(parts)
}

pub(super) fn first_part(node: Node<'_>) -> Option<Node<'_>> {
    parts(node).next()
}

/// What stands inside any parentheses and `await`s.
pub(super) fn unwrapped(node: Node<'_>) -> Node<'_> {
    let is_wrapper = |node: Node| node.kind() == Kind::Wrapper || is_parenthesized_pattern(node);
    iter::successors(Some(node), |&outer| first_part(outer).filter(|_| is_wrapper(outer))).last().unwrap_or(node)
}

/// The grammar takes `(a)` for a tuple where it is a target.
fn is_parenthesized_pattern(node: Node) -> bool {
    node.kind() == Kind::TuplePattern && parts(node).count() == 1 && !has_comma_after_first(node)
}

/// Whether a comma follows the first part, which makes a tuple of it.
pub(super) fn has_comma_after_first(node: Node) -> bool {
    let after = first_part(node).and_then(|first| node.text().get((first.span().end - node.span().start) as usize..));
    after.is_some_and(|after| after.trim_start().starts_with(','))
}

/// Whether it is `*a`. In `*a.b()` the grammar may give the star to `a` alone.
pub(super) fn is_starred(node: Node) -> bool {
    node.text().starts_with('*')
}

/// The identifiers of `a.b.c`, if the node is such a name.
pub(super) fn dotted(mut node: Node<'_>) -> Option<Vec<Node<'_>>> {
    let mut names = Vec::new();
    while node.kind() == Kind::Attribute {
        names.push(node.field(Field::Attribute)?);
        node = node.field(Field::Object)?;
    }
    names.push(node);
    names.reverse();
    (node.kind() == Kind::Identifier).then_some(names)
}

/// The callee of a call, or else the node itself.
pub(super) fn without_arguments(node: Node<'_>) -> Node<'_> {
    node.field(Field::Function).unwrap_or(node)
}

/// The `c` of `a.b.c` or of `a.b.c(…)`.
pub(super) fn last_name(node: Node<'_>) -> &str {
    let callee = without_arguments(node);
    callee.field(Field::Attribute).unwrap_or(callee).text()
}

/// The target of the `as` that ends an expression. The grammar may give it to the last operand alone.
pub(super) fn alias(node: Node<'_>) -> Option<Node<'_>> {
    let ends_in_operand = |node: Node| matches!(node.kind(), Kind::Wrapper | Kind::Conditional | Kind::Lambda);
    let mut ends = iter::successors(Some(node), |&outer| parts(outer).last().filter(|_| ends_in_operand(outer)));
    ends.find(|end| end.kind() == Kind::As)?.field(Field::Alias)
}
