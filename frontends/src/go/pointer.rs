//! Pointers. One to a local scalar is the box that the variable is kept in. Any other is the value that it points to.

use starlang_dl_ir::{Constant, Expr, ExprId, Span, VariableId};

use super::types::pointee;
use super::variable::{Local, Shape};
use super::{Field, Lowering, Node, unparenthesized};

impl<'t> Lowering<'t> {
    pub(super) fn variable_value(&mut self, variable: VariableId, span: Span) -> ExprId {
        let place = self.variable_place(variable, span);
        match self.locals.get(&variable) {
            Some(&Local { is_boxed: true, shape: Shape::Scalar(ty), .. }) => self.cast(place, Some(ty), span),
            _ => place,
        }
    }

    pub(super) fn variable_place(&mut self, variable: VariableId, span: Span) -> ExprId {
        let named = self.ir.add(Expr::Variable(variable), span);
        if self.locals.get(&variable).is_some_and(|local| local.is_boxed) { self.inside(named, span) } else { named }
    }

    /// The target of an assignment.
    pub(super) fn place(&mut self, node: Node<'t>) -> ExprId {
        let node = unparenthesized(node);
        if let Some((variable, _)) = self.local(node) {
            return self.variable_place(variable, node.span());
        }
        let Some(operand) = pointee(node) else { return self.expression(node) };
        let pointer = self.expression(operand);
        if let Shape::ScalarPointer(_) = self.shape_of(operand) {
            return self.inside(pointer, node.span());
        }
        // An object cannot be replaced, so any of its parts may be the new value.
        let key = self.ir.unknown();
        self.ir.add(Expr::Index(pointer, key), node.span())
    }

    /// `&operand`.
    pub(super) fn address(&mut self, node: Node<'t>) -> ExprId {
        match node.field(Field::Operand).and_then(|operand| self.local(unparenthesized(operand))) {
            Some((variable, _)) => self.ir.add(Expr::Variable(variable), node.span()),
            None => self.operand(node, Field::Operand),
        }
    }

    /// `*operand`.
    pub(super) fn dereference(&mut self, node: Node<'t>) -> ExprId {
        let shape = pointee(node).map(|operand| self.shape_of(operand));
        let pointer = self.required(pointee(node));
        match shape {
            Some(Shape::Object) => pointer,
            Some(Shape::ScalarPointer(ty)) => {
                let value = self.inside(pointer, Span::HIDDEN);
                self.cast(value, Some(ty), node.span())
            }
            _ => {
                let (saved, pointer) = self.ir.save(pointer);
                let (boxed, itself) = (self.inside(pointer, Span::HIDDEN), self.ir.read(saved));
                self.ir.add(Expr::Coalesce(boxed, itself), node.span())
            }
        }
    }

    fn inside(&mut self, pointer: ExprId, span: Span) -> ExprId {
        let index = self.ir.hidden(Expr::Literal(Constant::Integer(0)));
        self.ir.add(Expr::Index(pointer, index), span)
    }
}
