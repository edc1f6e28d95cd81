//! TypeScript's enumerations and namespaces, which are objects.

use std::mem;

use starlang_dl_ir::{Constant, Expr, ExprId, Name, Span, VariableId};

use super::object::member_name;
use super::scope::dotted;
use super::{Field, Lowering, Node};

impl<'t> Lowering<'t> {
    pub(super) fn enumeration(&mut self, node: Node<'t>) -> ExprId {
        let (mut entries, mut next) = (Vec::new(), Some(0));
        for member in node.fields(Field::Body).flat_map(Node::parts) {
            let value = match (member.field(Field::Value), next) {
                (Some(value), _) => self.expression(value),
                (None, Some(number)) => self.hidden_literal(Constant::Integer(number)),
                (None, None) => self.ir.unknown(),
            };
            next = match self.ir.function().exprs[value] {
                Expr::Literal(Constant::Integer(number)) => number.checked_add(1),
                _ => None,
            };
            entries.push(self.entry(member_name(member.field(Field::Name).unwrap_or(member)), value));
        }
        let members = self.map(entries, Span::HIDDEN);
        node.field(Field::Name).map_or(members, |name| self.bind(name, members, node.span()))
    }

    /// Runs the body as a block, and then stores what it exports in the namespace's object.
    pub(super) fn namespace(&mut self, node: Node<'t>) -> ExprId {
        let (Some(parts), Some(body)) = (node.field(Field::Name).and_then(dotted), node.field(Field::Body)) else {
            return self.ir.unknown();
        };
        let (mut object, mut steps) = (self.declared(parts[0]), Vec::new());
        for part in &parts[1..] {
            let (existing, empty) = (self.member_of(object, part.name()), self.map([], Span::HIDDEN));
            let inner = self.ir.hidden(Expr::Coalesce(existing, empty));
            let (inner, step) = self.ir.save(inner);
            steps.extend([step, self.store_member(object, part.name(), inner)]);
            object = inner;
        }
        let outer = (mem::take(&mut self.exports.values), mem::take(&mut self.exports.interfaces));
        steps.push(self.scoped(|this| {
            this.hoist_vars(body, &[]);
            this.statements_in(body)
        }));
        for (name, variable) in self.exports.take() {
            steps.push(self.store_member(object, name, variable));
        }
        (self.exports.values, self.exports.interfaces) = outer;
        self.ir.sequence(steps)
    }

    fn member_of(&mut self, object: VariableId, name: Name) -> ExprId {
        let object = self.ir.read(object);
        self.ir.hidden(Expr::Member(object, name))
    }

    fn store_member(&mut self, object: VariableId, name: Name, value: VariableId) -> ExprId {
        let (value, target) = (self.ir.read(value), self.member_of(object, name));
        self.ir.assign(target, value, Span::HIDDEN)
    }
}
