//! Operators and assignments.

use starlang_dl_ir::{BinaryOp, Constant, Expr, ExprId, Span, UnaryOp};

use super::expression::unwrapped;
use super::{Field, Kind, Lowering, Node, literal};

impl<'t> Lowering<'t> {
    /// Lowers a whole run of operators of one precedence without recursing along it.
    pub(super) fn binary(&mut self, node: Node<'t>) -> ExprId {
        let mut run = vec![node];
        let mut first = node.field(Field::Left);
        while let Some(left) = first.filter(|&left| left.kind() == Kind::Binary && family(left) == family(node)) {
            run.push(left);
            first = left.field(Field::Left);
        }
        let first = self.required(first);
        let rest = run.into_iter().rev().map(|link| (operator(link), self.operand(link, Field::Right)));
        if is_lazy(operator(node)) {
            let operands: Vec<_> = [first].into_iter().chain(rest.map(|(_, operand)| operand)).collect();
            return self.lazy(operator(node), &operands, node.span());
        }
        let rest: Box<[_]> = rest.map(|(token, operand)| (binary_op(token), operand)).collect();
        self.ir.binary(first, rest, node.span())
    }

    /// A run of `&&`, `||` or `??`. The last is associative, so a long run of it becomes a shallow tree.
    fn lazy(&mut self, token: Kind, operands: &[ExprId], span: Span) -> ExprId {
        let expr = match (token, operands) {
            (_, &[only]) => return only,
            (Kind::And, _) => Expr::And(operands.into()),
            (Kind::Or, _) => Expr::Or(operands.into()),
            _ => {
                let (left, right) = operands.split_at(operands.len() / 2);
                Expr::Coalesce(self.lazy(token, left, Span::HIDDEN), self.lazy(token, right, Span::HIDDEN))
            }
        };
        self.ir.add(expr, span)
    }

    pub(super) fn unary(&mut self, node: Node<'t>) -> ExprId {
        let written = node.field(Field::Argument);
        let constant = match operator(node) {
            Kind::Minus => written.and_then(literal::negated),
            Kind::Inspect if node.text() == "void 0" => Some(Constant::Null),
            _ => None,
        };
        if let Some(constant) = constant {
            return self.ir.add(Expr::Literal(constant), node.span());
        }
        let operand = self.required(written);
        let is_property = matches!(self.ir.function().exprs[operand], Expr::Member(..) | Expr::Index(..));
        let expr = match operator(node) {
            Kind::Delete if is_property => Expr::Delete(operand),
            Kind::Delete | Kind::Inspect => Expr::Unary(UnaryOp::Inspect, operand),
            Kind::Not => Expr::Unary(UnaryOp::Not, operand),
            Kind::Minus => Expr::Unary(UnaryOp::Negate, operand),
            _ => Expr::Unary(UnaryOp::Numeric, operand),
        };
        self.ir.add(expr, node.span())
    }

    pub(super) fn assignment(&mut self, node: Node<'t>) -> ExprId {
        let (Some(target), Some(value)) = (node.field(Field::Left), node.field(Field::Right)) else {
            return self.block(node);
        };
        let value = self.value_named(value, unwrapped(target));
        self.bind(target, value, node.span())
    }

    pub(super) fn compound_assignment(&mut self, node: Node<'t>) -> ExprId {
        let (place, value) = (self.place(node.field(Field::Left)), self.operand(node, Field::Right));
        if !is_lazy(operator(node)) {
            return self.ir.compound_assign(place, binary_op(operator(node)), value, node.span());
        }
        let mut steps = Vec::new();
        let (old, target) = self.ir.split_place(place, &mut steps);
        let assignment = self.ir.assign(target, value, node.span());
        let either = self.lazy(operator(node), &[old, assignment], node.span());
        self.ir.value_after(steps, either, node.span())
    }

    /// `++` and `--`, before or after their operand.
    pub(super) fn update(&mut self, node: Node<'t>, is_value_used: bool) -> ExprId {
        let op = if operator(node) == Kind::Increment { BinaryOp::Add } else { BinaryOp::Subtract };
        let written = node.field(Field::Argument);
        let place = self.place(written);
        if is_value_used && written.is_some_and(|place| place.span().start == node.span().start) {
            self.ir.step_after(place, op, node.span())
        } else {
            self.ir.step(place, op, node.span())
        }
    }

    /// An expression that is about to be assigned.
    pub(super) fn place(&mut self, node: Option<Node<'t>>) -> ExprId {
        let place = self.required(node);
        if let Expr::Free(name) = self.ir.function().exprs[place] {
            self.assigned_globals.push(name);
        }
        place
    }
}

fn operator(node: Node) -> Kind {
    node.field(Field::Operator).map_or(Kind::Other, Node::kind)
}

fn is_lazy(token: Kind) -> bool {
    matches!(token, Kind::And | Kind::Or | Kind::Coalesce)
}

/// One token for all the operators that may form a run.
fn family(node: Node) -> Kind {
    match operator(node) {
        Kind::Minus => Kind::Plus,
        Kind::Slash | Kind::Percent => Kind::Star,
        token => token,
    }
}

fn binary_op(token: Kind) -> BinaryOp {
    match token {
        Kind::Plus => BinaryOp::Add,
        Kind::Minus => BinaryOp::Subtract,
        Kind::Star => BinaryOp::Multiply,
        Kind::Slash => BinaryOp::Divide,
        Kind::Percent => BinaryOp::Remainder,
        Kind::BitAnd => BinaryOp::BitAnd,
        Kind::BitOr => BinaryOp::BitOr,
        Kind::BitXor => BinaryOp::BitXor,
        Kind::ShiftLeft => BinaryOp::ShiftLeft,
        Kind::ShiftRight => BinaryOp::ShiftRight,
        Kind::Equal => BinaryOp::Equal,
        Kind::NotEqual => BinaryOp::NotEqual,
        Kind::Less => BinaryOp::Less,
        Kind::LessOrEqual => BinaryOp::LessOrEqual,
        Kind::Greater => BinaryOp::Greater,
        Kind::GreaterOrEqual => BinaryOp::GreaterOrEqual,
        Kind::In => BinaryOp::In,
        _ => BinaryOp::Other,
    }
}
