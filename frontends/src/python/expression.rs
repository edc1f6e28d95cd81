//! Expressions.

use std::iter;

use starlang_dl_ir::{Constant, Expr, ExprId, Span, UnaryOp};

use super::literal::number;
use super::tree::{first_part, parts, unwrapped};
use super::{Field, Kind, Lowering, Node};

/// A longer chain of calls, members and subscripts is broken up with temporaries, to stay within the limit on depth.
const MAX_CHAIN: usize = 128;

impl<'t> Lowering<'t> {
    pub(super) fn expression(&mut self, node: Node<'t>) -> ExprId {
        self.nested(|this| this.expression_of_kind(unwrapped(node)))
    }

    /// An expression that broken code may lack.
    pub(super) fn optional(&mut self, node: Option<Node<'t>>) -> ExprId {
        match node {
            Some(node) => self.expression(node),
            None => self.ir.unknown(),
        }
    }

    pub(super) fn operand(&mut self, node: Node<'t>, field: Field) -> ExprId {
        self.optional(node.field(field))
    }

    fn expression_of_kind(&mut self, node: Node<'t>) -> ExprId {
        let span = node.span();
        match node.kind() {
            Kind::Identifier => self.read_name(node.name(), span),
            Kind::None => self.ir.add(Expr::Literal(Constant::Null), span),
            Kind::True | Kind::False => self.ir.add(Expr::Literal(Constant::Boolean(node.kind() == Kind::True)), span),
            Kind::Number => self.ir.add(number(node.text()).map_or(Expr::Unknown, Expr::Literal), span),
            Kind::String | Kind::Strings => self.string(node),
            Kind::Attribute | Kind::Subscript | Kind::Call => self.chain(node),
            Kind::Sequence | Kind::ListPattern | Kind::TuplePattern | Kind::Set | Kind::Dictionary => {
                self.display(node)
            }
            Kind::ListComprehension | Kind::SetComprehension | Kind::DictionaryComprehension => {
                self.comprehension(node)
            }
            Kind::Not => self.unary(UnaryOp::Not, node),
            Kind::Unary if node.text().starts_with('-') => self.unary(UnaryOp::Negate, node),
            Kind::Unary => self.unary(UnaryOp::Numeric, node),
            Kind::Binary => self.binary(node),
            Kind::Boolean => self.boolean(node),
            Kind::Comparison => self.comparison(node),
            Kind::Conditional => self.conditional(node),
            Kind::Assignment => self.assignment(node),
            Kind::AugmentedAssignment => self.augmented_assignment(node),
            Kind::Walrus => {
                let value = self.operand(node, Field::Value);
                self.assign_to(node.field(Field::Name), value)
            }
            Kind::Lambda => self.lambda(node),
            Kind::Yield => self.yield_expression(node),
            // The construct around these gives the star or the alias its meaning.
            Kind::Starred | Kind::DoubleStarred | Kind::As | Kind::Chevron => self.optional(first_part(node)),
            // What is left has no value of its own, or was cut off from its statement by an error.
            _ => {
                let steps = [self.statements(parts(node)), self.ir.unknown()];
                self.ir.add(Expr::Block(steps.into()), span)
            }
        }
    }

    fn conditional(&mut self, node: Node<'t>) -> ExprId {
        let mut operands = parts(node);
        let (then, test, otherwise) = (operands.next(), operands.next(), operands.next());
        // In `a := b if c else d`, the grammar gives only `b` to `a`.
        let walrus = then.filter(|then| then.kind() == Kind::Walrus);
        let then = walrus.map_or(then, |walrus| walrus.field(Field::Value));
        let (test, then, otherwise) = (self.optional(test), self.optional(then), Some(self.optional(otherwise)));
        let value = self.ir.add(Expr::If { test, then, otherwise }, node.span());
        walrus.map_or(value, |walrus| self.assign_to(walrus.field(Field::Name), value))
    }

    /// Lowers a whole chain such as `a.b()[c]` without recursing along it.
    fn chain(&mut self, node: Node<'t>) -> ExprId {
        let inner = |&link: &Node<'t>| subject(link).filter(|_| self.special_call(link).is_none());
        let mut links: Vec<_> = iter::successors(Some(node), inner).collect();
        let start = links.pop().unwrap_or(node);
        let mut value = match self.special_call(start) {
            Some(special) => self.lower_special_call(special, start),
            None if links.is_empty() => self.statements(parts(start)),
            None => self.expression(start),
        };
        let mut steps = Vec::new();
        for (length, link) in (1..).zip(links.into_iter().rev()) {
            // A method stays with its call.
            if length > MAX_CHAIN * (steps.len() + 1) && link.kind() != Kind::Call {
                let (saved, step) = self.ir.save(value);
                steps.push(step);
                value = self.ir.read(saved);
            }
            value = self.link(link, value);
        }
        self.ir.value_after(steps, value, node.span())
    }

    /// Applies a member, a subscript or a call to its subject.
    pub(super) fn link(&mut self, node: Node<'t>, subject: ExprId) -> ExprId {
        match (node.kind(), node.field(Field::Attribute)) {
            (Kind::Call, _) => self.call(node, subject),
            (_, Some(name)) => self.ir.add(Expr::Member(subject, name.name()), node.span()),
            _ => self.subscript(node, subject),
        }
    }

    /// Lowers an expression that is needed again. Also gives a variable or a literal with its value.
    pub(super) fn shared(&mut self, node: Node<'t>) -> (ExprId, Expr) {
        let value = self.expression(node);
        if let leaf @ (Expr::Variable(_) | Expr::Literal(_)) = &self.ir.function().exprs[value] {
            return (value, leaf.clone());
        }
        let saved = self.ir.temporary();
        (self.ir.initialize(saved, Span::HIDDEN, value, node.span()), Expr::Variable(saved))
    }

    pub(super) fn constant(&mut self, constant: Constant) -> ExprId {
        self.ir.hidden(Expr::Literal(constant))
    }
}

/// What a member, a subscript or a call applies to.
pub(super) fn subject(link: Node<'_>) -> Option<Node<'_>> {
    match link.kind() {
        Kind::Attribute => link.field(Field::Object),
        Kind::Subscript => link.field(Field::Value),
        Kind::Call => link.field(Field::Function),
        _ => None,
    }
}
