//! Operators. A run of them is lowered without recursing along it.

use std::iter;

use starlang_dl_ir::{BinaryOp, Expr, ExprId, Span, UnaryOp};

use super::tree::{first_part, parts};
use super::{Field, Kind, Lowering, Node};

impl<'t> Lowering<'t> {
    pub(super) fn unary(&mut self, operator: UnaryOp, node: Node<'t>) -> ExprId {
        let operand = self.operand(node, Field::Argument);
        self.ir.add(Expr::Unary(operator, operand), node.span())
    }

    pub(super) fn binary(&mut self, node: Node<'t>) -> ExprId {
        let run = run(node, |left| left.kind() == Kind::Binary);
        let first = self.operand(run[0], Field::Left);
        let rest: Vec<_> = run.iter().map(|&step| (arithmetic(step), self.operand(step, Field::Right))).collect();
        self.ir.binary(first, rest, node.span())
    }

    pub(super) fn boolean(&mut self, node: Node<'t>) -> ExprId {
        let run = run(node, |left| left.kind() == Kind::Boolean && operator(left) == operator(node));
        let operands = iter::once((run[0], Field::Left)).chain(run.iter().map(|&step| (step, Field::Right)));
        let operands = operands.map(|(step, side)| self.operand(step, side)).collect();
        self.ir.add(if operator(node) == "and" { Expr::And(operands) } else { Expr::Or(operands) }, node.span())
    }

    /// `a < b < c` is `a < b and b < c`, with `b` evaluated once.
    pub(super) fn comparison(&mut self, node: Node<'t>) -> ExprId {
        let mut left = self.optional(first_part(node));
        let mut steps = node.fields(Field::Operator).zip(parts(node).zip(parts(node).skip(1))).peekable();
        let mut tests = Vec::new();
        while let Some((operator, (before, after))) = steps.next() {
            let span = Span { start: before.span().start, end: after.span().end };
            if steps.peek().is_none() {
                let right = self.expression(after);
                let last = self.compare(left, operator, right, span);
                if tests.is_empty() {
                    return last;
                }
                tests.push(last);
                return self.ir.add(Expr::And(tests.into()), node.span());
            }
            let (right, again) = self.shared(after);
            tests.push(self.compare(left, operator, right, span));
            left = self.ir.hidden(again);
        }
        left
    }

    fn compare(&mut self, left: ExprId, operator: Node, right: ExprId, span: Span) -> ExprId {
        let relation = match operator.text() {
            "<" => BinaryOp::Less,
            "<=" => BinaryOp::LessOrEqual,
            ">" => BinaryOp::Greater,
            ">=" => BinaryOp::GreaterOrEqual,
            "==" | "is" => BinaryOp::Equal,
            text if text.ends_with("in") => BinaryOp::In,
            _ => BinaryOp::NotEqual,
        };
        if relation == BinaryOp::In && operator.kind() == Kind::NegatedOperator {
            let found = self.ir.binary(left, [(relation, right)], Span::HIDDEN);
            return self.ir.add(Expr::Unary(UnaryOp::Not, found), span);
        }
        self.ir.binary(left, [(relation, right)], span)
    }
}

/// The operations down the left side of `node` that belong with it, the innermost first.
fn run<'t>(node: Node<'t>, belongs: impl Fn(Node<'t>) -> bool) -> Vec<Node<'t>> {
    let inner = |outer: &Node<'t>| outer.field(Field::Left).filter(|&left| belongs(left));
    let mut run: Vec<_> = iter::successors(Some(node), inner).collect();
    run.reverse();
    run
}

fn operator(node: Node<'_>) -> &str {
    node.field(Field::Operator).map_or("", Node::text)
}

/// The operator of `a + b` or `a += b`.
pub(super) fn arithmetic(node: Node) -> BinaryOp {
    match operator(node).trim_end_matches('=') {
        "+" => BinaryOp::Add,
        "-" => BinaryOp::Subtract,
        "*" => BinaryOp::Multiply,
        "/" => BinaryOp::Divide,
        "//" => BinaryOp::Quotient,
        "%" => BinaryOp::Remainder,
        "&" => BinaryOp::BitAnd,
        "|" => BinaryOp::BitOr,
        "^" => BinaryOp::BitXor,
        "<<" => BinaryOp::ShiftLeft,
        ">>" => BinaryOp::ShiftRight,
        _ => BinaryOp::Other,
    }
}
