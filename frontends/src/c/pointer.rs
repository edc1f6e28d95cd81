//! `*` and `&`.

use starlang_dl_ir::{BinaryOp, CollectionKind, Constant, Entry, Expr, ExprId, Span, UnaryOp};

use super::expression::unwrapped;
use super::types::{Base, Form};
use super::{Field, Kind, Lowering, Node};

impl<'t> Lowering<'t> {
    pub(super) fn pointer_operation(&mut self, node: Node<'t>) -> ExprId {
        let Some(operand) = node.field(Field::Argument).map(unwrapped) else { return self.ir.unknown() };
        if node.has(Kind::Ampersand) {
            return self.address(operand, node.span());
        }
        if self.points_to_object(operand) {
            return self.expression(operand);
        }
        let (array, index) = if operand.kind() == Kind::Binary && operand.has(Kind::Plus) {
            (self.operand(operand, Field::Left), self.operand(operand, Field::Right))
        } else {
            (self.expression(operand), self.ir.hidden(Expr::Literal(Constant::Integer(0))))
        };
        self.ir.add(Expr::Index(array, index), node.span())
    }

    /// The declared type of an expression that is just a name.
    pub(super) fn form_of(&self, node: Node<'t>) -> Option<Form> {
        let is_own_name = node.kind().is_name() && self.macros.arguments(node).is_none();
        is_own_name.then(|| self.form_of_name(self.path(node)))?
    }

    /// Whether a pointer is the very thing that it points to. In C, a foreign name is as likely to be a number's.
    fn points_to_object(&self, pointer: Node<'t>) -> bool {
        let is_object =
            |base| matches!(base, Base::Record | Base::Function) || base == Base::Foreign && self.file.is_cpp;
        pointer.kind() == Kind::This
            || self.form_of(pointer).is_some_and(|it| it.levels == 1 && !it.is_array && is_object(it.base))
    }

    pub(super) fn address(&mut self, place: Node<'t>, span: Span) -> ExprId {
        let form = self.form_of(place);
        let array = place.field(Field::Argument).filter(|_| place.kind() == Kind::Subscript);
        let is_itself = match form {
            Some(form) => form.is_array || form.levels == 0 && form.base == Base::Record,
            // A name that is no variable in sight is most often a function's.
            None => place.kind().is_name() && !self.macros.is_inside(),
        };
        if is_itself {
            return self.expression(place);
        }
        if array.and_then(|array| self.form_of(array)).is_some_and(|array| !array.element().is_object()) {
            let (array, index) = (self.required(array), self.operand(place, Field::Index));
            return self.ir.binary(array, [(BinaryOp::Add, index)], span);
        }
        if form.is_some() {
            self.note_address(self.path(place));
        }
        let place = self.expression(place);
        self.ir.add(Expr::Unary(UnaryOp::Address, place), span)
    }

    /// The right side of an assignment. A struct that is copied from behind a pointer outlives that memory.
    pub(super) fn copied(&mut self, node: Node<'t>) -> ExprId {
        let value = self.expression(node);
        if !self.is_whole_object(node) {
            return value;
        }
        self.ir.add(Expr::Collection(CollectionKind::Map, [Entry::Spread(value)].into()), node.span())
    }

    /// Whether this is `*p` for a pointer that is the object itself.
    pub(super) fn is_whole_object(&self, node: Node<'t>) -> bool {
        let pointer = node.field(Field::Argument).filter(|_| node.kind() == Kind::Pointer && node.has(Kind::Star));
        pointer.is_some_and(|pointer| self.points_to_object(unwrapped(pointer)))
    }
}
