//! Expressions.

use std::iter;

use starlang_dl_ir::{Constant, Expr, ExprId, Name, Span, UnaryOp, intern};

use super::symbol::split;
use super::types::{Base, Form};
use super::{Field, Kind, Lowering, Node, literal};
use crate::builder::Descent;

impl<'t> Lowering<'t> {
    pub(super) fn expression(&mut self, node: Node<'t>) -> ExprId {
        let lowered = self.nested(|this| this.value_of_kind(node));
        self.ir.or_unknown(lowered)
    }

    /// An expression that only broken code lacks.
    pub(super) fn required(&mut self, node: Option<Node<'t>>) -> ExprId {
        let lowered = node.map(|node| self.expression(node));
        self.ir.or_unknown(lowered)
    }

    pub(super) fn operand(&mut self, node: Node<'t>, field: Field) -> ExprId {
        self.required(node.field(field))
    }

    /// Evaluates each part of a node, and has the value of the last.
    pub(super) fn sequence_of(&mut self, node: Node<'t>) -> ExprId {
        let parts = node.parts().filter(|part| part.kind() != Kind::Unevaluated);
        let steps: Vec<_> = parts.map(|part| self.expression(part)).collect();
        self.ir.sequence(steps)
    }

    pub(super) fn value_of_kind(&mut self, node: Node<'t>) -> ExprId {
        let span = node.span();
        if let Some(constant) = literal::constant(node) {
            return self.ir.add(Expr::Literal(constant), span);
        }
        match node.kind() {
            Kind::Identifier => self.identifier(node),
            Kind::Qualified | Kind::Specialized => self.name(self.path(node), span),
            Kind::This => self.ir.name(intern("this"), span),
            Kind::Concatenation => {
                let parts = node.parts().map(|part| self.expression(part)).collect();
                self.ir.add(Expr::Concat(parts), span)
            }
            Kind::Member => self.member_access(node),
            Kind::Subscript => {
                let (array, index) = (self.operand(node, Field::Argument), self.operand(node, Field::Index));
                self.ir.add(Expr::Index(array, index), span)
            }
            Kind::Pointer => self.pointer_operation(node),
            Kind::Call => self.call(node),
            Kind::New => self.new_expression(node),
            Kind::Delete => self.delete(node),
            Kind::Binary => self.binary(node),
            Kind::Unary => self.unary(node),
            Kind::Assignment => self.assignment(node),
            Kind::Update => self.update(node, true),
            Kind::Ternary => self.ternary(node),
            Kind::Comma => self.comma(node),
            Kind::Cast => {
                let form = self.specified(node);
                self.cast(form, node.field(Field::Value), span)
            }
            Kind::List => self.initial_value(Form::default(), Some(node), span),
            Kind::CompoundLiteral => {
                let form = self.specified(node);
                self.initial_value(form, node.field(Field::Value), span)
            }
            Kind::Lambda => self.scoped(|this| this.lambda(node)),
            Kind::Generic => {
                let choices = node.parts().skip(1).filter(|part| part.kind() != Kind::Type);
                let choices = choices.map(|choice| self.expression(choice)).collect();
                self.any_of(choices)
            }
            Kind::Size => {
                let unevaluated = self.ir.unknown();
                self.ir.add(Expr::Unary(UnaryOp::Numeric, unevaluated), span)
            }
            Kind::Unevaluated | Kind::Type | Kind::Primitive | Kind::Specifier => self.ir.unknown(),
            Kind::Error => {
                let contents = self.contents(node);
                let (test, then) = (self.ir.unknown(), self.statements(contents.into_iter()));
                self.ir.hidden(Expr::If { test, then, otherwise: None })
            }
            Kind::Block | Kind::Declaration => self.statement(node),
            _ => self.sequence_of(node),
        }
    }

    fn identifier(&mut self, node: Node<'t>) -> ExprId {
        if let Some(arguments) = self.substitute(node, Self::expression) {
            return self.ir.sequence(arguments);
        }
        self.expand(node, None, node.span()).unwrap_or_else(|| self.name(self.path(node), node.span()))
    }

    /// The name of a member or a label, which a macro may have been given.
    pub(super) fn substituted_name(&mut self, node: Node<'t>) -> Name {
        let given = self.substitute(node, Self::substituted_name).and_then(|mut names| names.pop());
        given.unwrap_or_else(|| if node.kind() == Kind::Identifier { node.name() } else { split(self.path(node)).1 })
    }

    fn member_access(&mut self, node: Node<'t>) -> ExprId {
        let mut object = node.field(Field::Argument).map(unwrapped);
        // `(*p).f` is `p->f`.
        if let Some(pointee) =
            object.filter(|it| it.kind() == Kind::Pointer && it.has(Kind::Star) && !node.has(Kind::Arrow))
        {
            object = pointee.field(Field::Argument);
        }
        let object = self.required(object);
        let Some(name) = node.field(Field::Member).map(|name| self.substituted_name(name)) else { return object };
        self.ir.add(Expr::Member(object, name), node.span())
    }

    /// A cast to a pointer to bytes or numbers says nothing, and would part the operand from its variable.
    pub(super) fn cast(&mut self, form: Form, operand: Option<Node<'t>>, span: Span) -> ExprId {
        if form.levels > 0 && operand.is_some_and(|it| it.text() == "0") {
            return self.ir.add(Expr::Literal(Constant::Null), span);
        }
        let value = self.required(operand);
        let is_telling = matches!(form.base, Base::Record | Base::Foreign) || form.levels == 0;
        self.ir_type(form).filter(|_| is_telling).map_or(value, |ty| self.ir.add(Expr::Cast(value, ty), span))
    }

    fn ternary(&mut self, node: Node<'t>) -> ExprId {
        let test = self.operand(node, Field::Condition);
        let then = node.field(Field::Consequence).map(|then| self.expression(then));
        let otherwise = self.operand(node, Field::Alternative);
        let expr = match then {
            Some(then) => Expr::If { test, then, otherwise: Some(otherwise) },
            None => Expr::Or([test, otherwise].into()),
        };
        self.ir.add(expr, node.span())
    }

    fn comma(&mut self, node: Node<'t>) -> ExprId {
        let tails =
            iter::successors(Some(node), |tail| tail.field(Field::Right).filter(|_| tail.kind() == Kind::Comma));
        let operands =
            tails.filter_map(|tail| if tail.kind() == Kind::Comma { tail.field(Field::Left) } else { Some(tail) });
        let steps = operands.map(|operand| self.expression(operand)).collect();
        self.ir.add(Expr::Block(steps), node.span())
    }
}

/// An expression without its parentheses.
pub(super) fn unwrapped(mut node: Node<'_>) -> Node<'_> {
    while let Some(inner) = node.first_part().filter(|_| node.kind() == Kind::Parenthesized) {
        node = inner;
    }
    node
}
