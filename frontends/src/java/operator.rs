//! Operators and assignments.

use starlang_dl_ir::{BinaryOp, Expr, ExprId, Span, UnaryOp};

use super::{Field, Kind, Lowering, Node, literal};
use crate::operator::c_style_binary_op;
use crate::syntax::Vocabulary;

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
        let expr = match operator(node) {
            Kind::And => Expr::And([first].into_iter().chain(rest.map(|(_, operand)| operand)).collect()),
            Kind::Or => Expr::Or([first].into_iter().chain(rest.map(|(_, operand)| operand)).collect()),
            Kind::Coalesce => {
                let operands: Vec<_> = [first].into_iter().chain(rest.map(|(_, operand)| operand)).collect();
                return self.coalesce(&operands, node.span());
            }
            _ => Expr::Binary(first, rest.map(|(token, operand)| (binary_op(token), operand)).collect()),
        };
        self.ir.add(expr, node.span())
    }

    /// The operator is associative, so halving a long run keeps it shallow.
    fn coalesce(&mut self, operands: &[ExprId], span: Span) -> ExprId {
        if let [only] = *operands {
            return only;
        }
        let (left, right) = operands.split_at(operands.len() / 2);
        let expr = Expr::Coalesce(self.coalesce(left, Span::HIDDEN), self.coalesce(right, Span::HIDDEN));
        self.ir.add(expr, span)
    }

    pub(super) fn unary(&mut self, node: Node<'t>) -> ExprId {
        let op = unary_op(node);
        if op == UnaryOp::Negate
            && let Some(number) = node.field(Field::Operand).and_then(literal::negated)
        {
            return self.ir.add(Expr::Literal(number), node.span());
        }
        let earlier = self.bindings.len();
        let operand = self.operand(node, Field::Operand);
        for binding in &mut self.bindings[earlier..] {
            binding.holds_when ^= op == UnaryOp::Not;
        }
        self.ir.add(Expr::Unary(op, operand), node.span())
    }

    pub(super) fn assignment(&mut self, node: Node<'t>) -> ExprId {
        let (target, value) = (self.operand(node, Field::Left), self.operand(node, Field::Right));
        // A plain `=` is not among the tokens of the vocabulary.
        match node.field(Field::Operator).and_then(|token| Kind::of_token(token.text())) {
            Some(token) => self.ir.compound_assign(target, binary_op(token), value, node.span()),
            None => self.ir.assign(target, value, node.span()),
        }
    }

    /// `++` and `--`, before or after their operand.
    pub(super) fn update(&mut self, node: Node<'t>, is_value_used: bool) -> ExprId {
        let is_token = |child: &Node| matches!(child.kind(), Kind::Increment | Kind::Decrement | Kind::UpdateOperator);
        let is_increment = node.children().find(is_token).is_some_and(|token| token.text() == "++");
        let op = if is_increment { BinaryOp::Add } else { BinaryOp::Subtract };
        // The grammar reads `-i++` as `(-i)++`, and `(long) i++` likewise.
        let (mut operand, mut prefixes) = (node.children().find(|child| !is_token(child)), Vec::new());
        while let Some(prefix) = operand.filter(|operand| matches!(operand.kind(), Kind::Unary | Kind::Cast)) {
            prefixes.push(prefix);
            operand = prefix.field(Field::Operand).or(prefix.field(Field::Value));
        }
        let place = self.required(operand);
        let value = if is_value_used && node.last().as_ref().is_some_and(is_token) {
            self.ir.step_after(place, op, node.span())
        } else {
            self.ir.step(place, op, node.span())
        };
        prefixes.into_iter().rfold(value, |value, prefix| {
            let expr = match prefix.kind() {
                Kind::Cast => Expr::Cast(value, self.type_or_unknown(prefix.field(Field::Type))),
                _ => Expr::Unary(unary_op(prefix), value),
            };
            self.ir.add(expr, node.span())
        })
    }
}

fn unary_op(node: Node) -> UnaryOp {
    match operator(node) {
        Kind::Not => UnaryOp::Not,
        Kind::Minus => UnaryOp::Negate,
        _ => UnaryOp::Numeric,
    }
}

fn operator(node: Node) -> Kind {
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

fn binary_op(token: Kind) -> BinaryOp {
    c_style_binary_op!(token, times = Times, and = BitAnd)
}
