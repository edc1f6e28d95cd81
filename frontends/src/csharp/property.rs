//! The accessors of properties, indexers and events.

use starlang_dl_ir::{Expr, ExprId, FunctionKind, Name, ParameterKind, Span, VariableId, intern};

use super::field::is_static;
use super::{Field, Kind, Lowering, Node, name_of, word};

/// The methods that an indexer's accessors are, as in the runtime.
pub(super) const GET_ITEM: &str = "get_Item";
pub(super) const SET_ITEM: &str = "set_Item";

impl<'t> Lowering<'t> {
    pub(super) fn accessors(&mut self, member: Node<'t>) {
        if member.kind() != Kind::Indexer && !has_code(member) {
            return;
        }
        self.backing_field = member.field(Field::Name).map(backing_name);
        if let Some(body) = member.child(Kind::Arrow) {
            self.accessor(member, true, Some(body));
        }
        for accessor in member.list(Field::Accessors).filter(|accessor| accessor.kind() == Kind::Accessor) {
            self.accessor(member, accessor.has(Kind::Get), accessor.field(Field::Body));
        }
        self.backing_field = None;
    }

    fn accessor(&mut self, member: Node<'t>, is_getter: bool, code: Option<Node<'t>>) {
        let written = member.field(Field::Name);
        let (name, kind) = match (written, is_getter) {
            (Some(name), true) => (name_of(name), FunctionKind::Getter),
            (Some(name), false) => (name_of(name), FunctionKind::Setter),
            (None, true) => (intern(GET_ITEM), FunctionKind::Method),
            (None, false) => (intern(SET_ITEM), FunctionKind::Method),
        };
        let span = written.or(member.child(Kind::This)).unwrap_or(member).span();
        self.enter_member(Some(name), span, kind, is_static(member));
        self.ir.function().annotations = self.annotations(member);
        self.declare_parameters(member.field(Field::Parameters), false);
        let ty = member.field(Field::Type);
        let result = ty.filter(|_| is_getter);
        self.ir.function().result = self.written_type(result);
        let value = (!is_getter).then(|| {
            let value = self.declare(intern("value"), ty);
            self.ir.parameter(value, Span::HIDDEN, ParameterKind::Single);
            value
        });
        let body = match code {
            Some(code) => Some(self.function_body(code, result, is_getter)),
            None => self.backing_field.map(|field| self.automatic_accessor(field, value)),
        };
        self.ir.leave_method(body);
    }

    /// Stores `value` in the field, or with none returns what that holds.
    fn automatic_accessor(&mut self, field: Name, value: Option<VariableId>) -> ExprId {
        let field = self.own_field(field, Span::HIDDEN);
        match value.map(|value| self.ir.read(value)) {
            Some(value) => self.ir.assign(field, value, Span::HIDDEN),
            None => self.ir.hidden(Expr::Return(Some(field))),
        }
    }
}

/// Whether a member has an accessor with a body.
pub(super) fn has_code(member: Node) -> bool {
    member.has(Kind::Arrow) || member.list(Field::Accessors).any(|accessor| accessor.field(Field::Body).is_some())
}

/// The name of a property's own field, which no code can spell.
pub(super) fn backing_name(property: Node) -> Name {
    intern(&format!("<{}>", word(property)))
}
