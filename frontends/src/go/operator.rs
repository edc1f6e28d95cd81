//! Operators.

use starlang_dl_ir::{BinaryOp, Expr, ExprId, Type, UnaryOp};

use super::{Field, Kind, Lowering, Node, literal};
use crate::operator::c_style_binary_op;

impl<'t> Lowering<'t> {
    /// Lowers a whole run of operators of one precedence without recursing along it.
    pub(super) fn binary(&mut self, node: Node<'t>) -> ExprId {
        let mut run = vec![node];
        let mut first = node.field(Field::Left);
        while let Some(left) = first.filter(|&left| left.kind() == Kind::Binary && family(left) == family(node)) {
            run.push(left);
            first = left.field(Field::Left);
        }
        run.reverse();
        let operands = || [first].into_iter().chain(run.iter().map(|link| link.field(Field::Right)));
        let expr = match operator(node) {
            Kind::And => Expr::And(operands().map(|operand| self.condition(operand)).collect()),
            Kind::Or => Expr::Or(operands().map(|operand| self.condition(operand)).collect()),
            _ => Expr::Binary(
                self.required(first),
                run.iter().map(|&link| (binary_op(operator(link)), self.operand(link, Field::Right))).collect(),
            ),
        };
        let value = self.ir.add(expr, node.span());
        // Only numbers can be added to a number.
        let is_sum = operator(node) == Kind::Plus && operands().flatten().any(|it| it.kind() == Kind::Integer);
        let ty = is_sum.then(|| self.ir.intern(Type::Numeric("int".into())));
        self.cast(value, ty, node.span())
    }

    pub(super) fn unary(&mut self, node: Node<'t>) -> ExprId {
        let operand = node.field(Field::Operand);
        let expr = match operator(node) {
            Kind::Ampersand => return self.address(node),
            Kind::Star => return self.dereference(node),
            Kind::Arrow => Expr::Element(self.required(operand)),
            Kind::Not => Expr::Unary(UnaryOp::Not, self.condition(operand)),
            Kind::Minus => match operand.and_then(literal::negated) {
                Some(number) => Expr::Literal(number),
                None => Expr::Unary(UnaryOp::Negate, self.required(operand)),
            },
            _ => Expr::Unary(UnaryOp::Numeric, self.required(operand)),
        };
        self.ir.add(expr, node.span())
    }
}

pub(super) fn operator(node: Node) -> Kind {
    node.field(Field::Operator).map_or(Kind::Other, Node::kind)
}

/// One token for all the operators that may form a run.
fn family(node: Node) -> Kind {
    match operator(node) {
        Kind::Minus | Kind::BitOr | Kind::BitXor => Kind::Plus,
        Kind::Slash | Kind::Percent | Kind::Ampersand | Kind::BitClear | Kind::ShiftLeft | Kind::ShiftRight => {
            Kind::Star
        }
        token => token,
    }
}

pub(super) fn binary_op(token: Kind) -> BinaryOp {
    c_style_binary_op!(token, times = Star, and = Ampersand)
}
