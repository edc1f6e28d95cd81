//! Unary and binary operators.

use starlang_dl_ir::{BinaryOp, Constant, Expr, ExprId, UnaryOp};

use super::expression::unwrapped;
use super::place::Place;
use super::{Field, Kind, Lowering, Node, literal, operands};
use crate::operator::c_style_binary_op;

/// A longer run of `??` is taken for one of `||`, which stays flat.
const MAX_NESTED_COALESCES: usize = 16;

impl<'t> Lowering<'t> {
    /// Lowers a whole run of operators of one precedence without recursing along it.
    pub(super) fn binary(&mut self, node: Node<'t>, expected: Option<Node<'t>>) -> ExprId {
        if operator(node) == Kind::Coalesce {
            return self.coalesce(node, expected);
        }
        let mut run = vec![node];
        let mut first = node.field(Field::Left);
        while let Some(left) = first.filter(|&left| left.kind() == Kind::Binary && family(left) == family(node)) {
            run.push(left);
            first = left.field(Field::Left);
        }
        let first = self.required(first);
        let rest = run.into_iter().rev().map(|link| (operator(link), self.operand(link, Field::Right)));
        let expr = match operator(node) {
            Kind::And => Expr::And([first].into_iter().chain(rest.map(|(_, operand)| operand)).collect()),
            Kind::Or => Expr::Or([first].into_iter().chain(rest.map(|(_, operand)| operand)).collect()),
            _ => Expr::Binary(first, rest.map(|(token, operand)| (binary_op(token), operand)).collect()),
        };
        self.ir.add(expr, node.span())
    }

    fn coalesce(&mut self, node: Node<'t>, expected: Option<Node<'t>>) -> ExprId {
        let (mut values, mut right) = (Vec::new(), Some(node));
        while let Some(link) = right.filter(|&it| it.kind() == Kind::Binary && operator(it) == Kind::Coalesce) {
            values.push(self.operand(link, Field::Left));
            right = link.field(Field::Right);
        }
        let last = self.required_as(right, expected);
        if values.len() > MAX_NESTED_COALESCES {
            return self.ir.add(Expr::Or(values.into_iter().chain([last]).collect()), node.span());
        }
        values.into_iter().rfold(last, |otherwise, value| self.ir.add(Expr::Coalesce(value, otherwise), node.span()))
    }

    pub(super) fn unary(&mut self, node: Node<'t>) -> ExprId {
        let Some(operand) = operands(node).next() else { return self.ir.unknown() };
        let op = match node.first().filter(|_| node.kind() == Kind::Prefix).map(Node::kind) {
            _ if node.has(Kind::Increment) => return self.update(node, operand, BinaryOp::Add),
            _ if node.has(Kind::Decrement) => return self.update(node, operand, BinaryOp::Subtract),
            // A pointer is taken for what it points to.
            Some(Kind::Times | Kind::BitAnd) => return self.expression(operand),
            Some(Kind::Not) => UnaryOp::Not,
            // A negative index counts from the end, as `^` does.
            Some(Kind::Minus | Kind::BitXor) => UnaryOp::Negate,
            _ => UnaryOp::Numeric,
        };
        let expr = match literal::negated(operand).filter(|_| op == UnaryOp::Negate) {
            Some(number) => Expr::Literal(number),
            None => Expr::Unary(op, self.expression(operand)),
        };
        self.ir.add(expr, node.span())
    }

    /// `++` and `--`, before or after their operand.
    fn update(&mut self, node: Node<'t>, operand: Node<'t>, op: BinaryOp) -> ExprId {
        let span = node.span();
        match self.place(unwrapped(operand)) {
            Place::Plain(place) if node.kind() == Kind::Postfix => self.ir.step_after(place, op, span),
            Place::Plain(place) => self.ir.step(place, op, span),
            indexed @ Place::Indexed { .. } => {
                let mut steps = Vec::new();
                let (old, place) = self.split(indexed, &mut steps);
                let one = self.ir.hidden(Expr::Literal(Constant::Integer(1)));
                let new = self.ir.binary(old, [(op, one)], span);
                let written = self.write(place, new, span);
                let number = self.ir.hidden(Expr::Unary(UnaryOp::Numeric, written));
                self.ir.after(steps, number)
            }
        }
    }
}

pub(super) fn operator(node: Node) -> Kind {
    node.field(Field::Operator).map_or(Kind::Other, Node::kind)
}

/// One token for all the operators that may form a run.
fn family(node: Node) -> Kind {
    match operator(node) {
        Kind::Minus => Kind::Plus,
        Kind::Slash | Kind::Percent => Kind::Times,
        token => token,
    }
}

pub(super) fn binary_op(token: Kind) -> BinaryOp {
    c_style_binary_op!(token, times = Times, and = BitAnd)
}
