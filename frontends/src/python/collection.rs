//! Displays, comprehensions and subscripts.

use starlang_dl_ir::{CollectionKind, Entry, Expr, ExprId, Span, VariableId};

use super::scope::{Role, Survey};
use super::tree::{first_part, is_starred, parts, unwrapped};
use super::{Field, Kind, Lowering, Node};

/// A comprehension, and the variable in which its result grows.
#[derive(Clone, Copy)]
struct Comprehension<'t> {
    body: Option<Node<'t>>,
    result: VariableId,
}

fn collection_kind(node: Node) -> CollectionKind {
    match node.kind() {
        Kind::Set | Kind::SetComprehension => CollectionKind::Bag,
        Kind::Dictionary | Kind::DictionaryComprehension => CollectionKind::Map,
        _ => CollectionKind::List,
    }
}

impl<'t> Lowering<'t> {
    pub(super) fn display(&mut self, node: Node<'t>) -> ExprId {
        let entries = parts(node).map(|part| self.entry(part)).collect();
        self.ir.add(Expr::Collection(collection_kind(node), entries), node.span())
    }

    fn entry(&mut self, node: Node<'t>) -> Entry {
        match node.kind() {
            _ if is_starred(unwrapped(node)) => Entry::Spread(self.expression(node)),
            Kind::Pair => Entry::Pair(self.operand(node, Field::Key), self.operand(node, Field::Value)),
            _ => Entry::Item(self.expression(node)),
        }
    }

    /// The one expression, or the tuple of several.
    pub(super) fn one_or_tuple(&mut self, nodes: impl Iterator<Item = Node<'t>>) -> ExprId {
        let entries: Box<[_]> = nodes.filter(|node| node.kind().is_part()).map(|node| self.entry(node)).collect();
        match *entries {
            [Entry::Item(only)] => only,
            _ => self.ir.hidden(Expr::Collection(CollectionKind::List, entries)),
        }
    }

    pub(super) fn comprehension(&mut self, node: Node<'t>) -> ExprId {
        let empty = self.ir.hidden(Expr::Collection(collection_kind(node), Box::default()));
        let (result, start) = self.ir.save(empty);
        let clauses: Vec<_> = parts(node).filter(|it| matches!(it.kind(), Kind::ForClause | Kind::IfClause)).collect();
        let scope = self.ir.variables.open();
        let fill = self.clauses(&clauses, Comprehension { body: node.field(Field::Body), result });
        self.ir.variables.close(scope);
        let value = self.ir.add(Expr::Variable(result), node.span());
        self.ir.value_after(vec![start, fill], value, node.span())
    }

    fn clauses(&mut self, clauses: &[Node<'t>], comprehension: Comprehension<'t>) -> ExprId {
        let Some((&clause, rest)) = clauses.split_first() else { return self.collect(comprehension) };
        self.nested(|this| {
            if clause.kind() == Kind::IfClause {
                let (test, then) = (this.optional(first_part(clause)), this.clauses(rest, comprehension));
                return this.ir.hidden(Expr::If { test, then, otherwise: None });
            }
            let (items, target) = (this.one_or_tuple(clause.fields(Field::Right)), clause.field(Field::Left));
            for name in Survey::of(target.map(|target| (target, Role::Target))).bound {
                this.ir.declare(name, None);
            }
            this.for_each(items, None, clause.span(), |this, element| {
                let steps = [this.assign_to(target, element), this.clauses(rest, comprehension)];
                this.ir.sequence(steps)
            })
        })
    }

    fn collect(&mut self, Comprehension { body, result }: Comprehension<'t>) -> ExprId {
        let Some(body) = body else { return self.ir.unknown() };
        let result = self.ir.read(result);
        match self.entry(body) {
            Entry::Pair(key, value) => {
                let (key, start) = self.ir.save(key);
                let key = self.ir.read(key);
                let target = self.ir.hidden(Expr::Index(result, key));
                let steps = [start, self.ir.assign(target, value, Span::HIDDEN)];
                self.ir.sequence(steps)
            }
            Entry::Item(value) | Entry::Spread(value) => self.ir.hidden(Expr::Append(result, value)),
        }
    }

    pub(super) fn subscript(&mut self, node: Node<'t>, object: ExprId) -> ExprId {
        let Some(slice) = only_slice(node) else { return self.index(node, object) };
        let (mut bounds, mut colons) = ([None; 3], 0);
        for child in slice.children() {
            colons += usize::from(child.kind() == Kind::Colon);
            if let Some(bound) = bounds.get_mut(colons).filter(|_| child.kind().is_part()) {
                *bound = Some(child);
            }
        }
        let [start, end] = match bounds {
            [start, end, None] => [start, end].map(|bound| bound.map(|bound| self.expression(bound))),
            // With a step, any element may be anywhere.
            _ => [Some(self.expression(slice)), None],
        };
        self.ir.add(Expr::Slice { object, start, end }, node.span())
    }

    /// A subscript as a place. A slice is an unknown key.
    pub(super) fn index(&mut self, node: Node<'t>, object: ExprId) -> ExprId {
        let key = self.one_or_tuple(node.fields(Field::Subscript));
        self.ir.add(Expr::Index(object, key), node.span())
    }
}

/// The slice of `a[b:c]`.
pub(super) fn only_slice(subscript: Node<'_>) -> Option<Node<'_>> {
    subscript.child(Kind::Slice).filter(|_| subscript.fields(Field::Subscript).count() == 1)
}
