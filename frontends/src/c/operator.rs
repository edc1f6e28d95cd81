//! Operators and assignments.

use starlang_dl_ir::{Argument, BinaryOp, CallKind, Constant, Expr, ExprId, Span, UnaryOp, intern};

use super::expression::unwrapped;
use super::symbol::split;
use super::{Field, Kind, Lowering, Node};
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
        if let Some(stream) = first.filter(|&first| self.is_stream(first, &run)) {
            return self.stream_operation(stream, &run, node.span());
        }
        let first = self.required(first);
        let rest = run.into_iter().map(|link| (operator(link), self.operand(link, Field::Right)));
        let expr = match operator(node) {
            Kind::And => Expr::And([first].into_iter().chain(rest.map(|(_, operand)| operand)).collect()),
            Kind::Or => Expr::Or([first].into_iter().chain(rest.map(|(_, operand)| operand)).collect()),
            _ => Expr::Binary(first, rest.map(|(token, operand)| (binary_op(token), operand)).collect()),
        };
        self.ir.add(expr, node.span())
    }

    /// Whether a run of `<<` or `>>` writes or reads rather than shifts.
    fn is_stream(&self, first: Node<'t>, run: &[Node<'t>]) -> bool {
        if !self.file.is_cpp || !matches!(operator(run[0]), Kind::ShiftLeft | Kind::ShiftRight) {
            return false;
        }
        let is_standard =
            || matches!(split(self.path(first)).1.trim_start_matches('w'), "cin" | "cout" | "cerr" | "clog");
        let type_name = self.form_of(first).and_then(|form| self.foreign_name(form));
        first.kind().is_name() && is_standard()
            || type_name.is_some_and(|name| name.ends_with("stream"))
            || run.iter().filter_map(|link| link.field(Field::Right)).any(|operand| operand.kind().is_string())
    }

    /// One call with all the operands of the run.
    fn stream_operation(&mut self, stream: Node<'t>, run: &[Node<'t>], span: Span) -> ExprId {
        let reads = operator(run[0]) == Kind::ShiftRight;
        let stream = self.expression(stream);
        let callee = self.ir.hidden(Expr::Member(stream, intern(if reads { "operator>>" } else { "operator<<" })));
        let operands = run.iter().filter_map(|link| link.field(Field::Right));
        let values = operands.map(|it| if reads { self.address(it, it.span()) } else { self.expression(it) });
        let arguments = values.map(Argument::Positional).collect();
        self.ir.call(CallKind::Plain, callee, arguments, span)
    }

    pub(super) fn unary(&mut self, node: Node<'t>) -> ExprId {
        let op = match operator(node) {
            Kind::Not => UnaryOp::Not,
            Kind::Minus => UnaryOp::Negate,
            _ => UnaryOp::Numeric,
        };
        let operand = self.operand(node, Field::Argument);
        self.ir.add(Expr::Unary(op, operand), node.span())
    }

    pub(super) fn assignment(&mut self, node: Node<'t>) -> ExprId {
        let (left, right) = (node.field(Field::Left).map(unwrapped), node.field(Field::Right));
        let mut target = self.required(left);
        // `*p = value` leaves `p` as it is, and fills what it points to.
        if let Some(left) = left.filter(|&left| self.is_whole_object(left)) {
            let anywhere = self.ir.unknown();
            target = self.ir.add(Expr::Index(target, anywhere), left.span());
        }
        let is_pointer = left.and_then(|left| self.form_of(left)).is_some_and(|form| form.levels > 0);
        // A plain `=` is not among the tokens that trees keep.
        let token = node.field(Field::Operator);
        let value = match right {
            Some(zero) if is_pointer && token.is_none() && zero.text() == "0" => {
                self.ir.add(Expr::Literal(Constant::Null), zero.span())
            }
            Some(right) => self.copied(right),
            None => self.ir.unknown(),
        };
        match token {
            Some(token) => self.ir.compound_assign(target, binary_op(token.kind()), value, node.span()),
            None => self.ir.assign(target, value, node.span()),
        }
    }

    /// `++` and `--`, before or after their operand.
    pub(super) fn update(&mut self, node: Node<'t>, is_value_used: bool) -> ExprId {
        let op = if node.has(Kind::Increment) { BinaryOp::Add } else { BinaryOp::Subtract };
        let place = self.operand(node, Field::Argument);
        if is_value_used && node.last().is_some_and(|last| matches!(last.kind(), Kind::Increment | Kind::Decrement)) {
            self.ir.step_after(place, op, node.span())
        } else {
            self.ir.step(place, op, node.span())
        }
    }
}

fn operator(node: Node) -> Kind {
    node.field(Field::Operator).map_or(Kind::Other, Node::kind)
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
    c_style_binary_op!(token, times = Star, and = Ampersand)
}
