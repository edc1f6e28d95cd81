//! Properties. One with no code is just a field; any other is a pair of accessors over a field of its own.

use starlang_dl_ir::{Expr, ExprId, FunctionKind, Name, ParameterKind, Span, TypeId};

use super::{Field, Kind, Lowering, Namespace, Node};
use crate::java::field::declarators;
use crate::java::has_modifier;

impl<'t> Lowering<'t> {
    /// Lowers the accessors of a property, whose field has been declared.
    pub(in crate::java) fn property(&mut self, node: Node<'t>) {
        let written = declarators(node).find_map(|declarator| declarator.field(Field::Name));
        let Some(written) = written.filter(|_| self.is_apex() && has_code(node)) else { return };
        let name = self.spelled(written, Namespace::Field);
        let (field, ty) = (storage(node, name), self.written_type(node.field(Field::Type)));
        let outer = self.names().open_property.replace((name, field));
        for accessor in accessors(node) {
            let kind = if accessor.has(Kind::Getter) { FunctionKind::Getter } else { FunctionKind::Setter };
            self.ir.enter_function(Some(name), written.span(), kind);
            if !has_modifier(node, "static") {
                self.declare_this();
            }
            let body = match kind {
                FunctionKind::Getter => self.getter_body(accessor, field, ty),
                _ => self.setter_body(node, accessor, field, ty),
            };
            self.ir.leave_method(Some(body));
        }
        self.names().open_property = outer;
    }

    fn getter_body(&mut self, accessor: Node<'t>, field: Name, ty: Option<TypeId>) -> ExprId {
        self.ir.function().result = ty;
        if let Some(body) = accessor.field(Field::Body) {
            return self.statement(body);
        }
        let value = self.own_field(field, Span::HIDDEN);
        self.ir.hidden(Expr::Return(Some(value)))
    }

    fn setter_body(&mut self, property: Node<'t>, accessor: Node<'t>, field: Name, ty: Option<TypeId>) -> ExprId {
        let (value, annotations) = (self.ir.declare("value".into(), ty), self.page_binding(property));
        self.ir.parameter(value, accessor.span(), ParameterKind::Single).annotations.extend(annotations);
        if let Some(body) = accessor.field(Field::Body) {
            return self.statement(body);
        }
        let (target, value) = (self.own_field(field, Span::HIDDEN), self.ir.read(value));
        self.ir.assign(target, value, Span::HIDDEN)
    }
}

pub(super) fn accessors(declaration: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    declaration.child(Kind::Accessors).into_iter().flat_map(|list| list.children_of(Kind::Accessor))
}

pub(super) fn has_code(declaration: Node) -> bool {
    accessors(declaration).any(|accessor| accessor.has(Kind::Block))
}

/// The name of the field that holds what is declared as `name`.
pub(in crate::java) fn storage(declaration: Node, name: Name) -> Name {
    if has_code(declaration) { format!("#{name}").into() } else { name }
}
