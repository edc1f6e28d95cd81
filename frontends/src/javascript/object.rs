//! Object literals and the keys of properties.

use std::iter;

use starlang_dl_ir::{Argument, CallKind, Constant, Entry, Expr, ExprId, Name, Span, VariableId};

use super::{Field, Kind, Lowering, Node, literal};

impl<'t> Lowering<'t> {
    pub(super) fn object(&mut self, node: Node<'t>) -> ExprId {
        if node.parts().any(is_accessor) {
            return self.object_with_accessors(node);
        }
        let entries: Box<[_]> = node.parts().map(|property| self.object_entry(property)).collect();
        self.map(entries, node.span())
    }

    fn object_entry(&mut self, property: Node<'t>) -> Entry {
        match key_of(property) {
            Some(key) => Entry::Pair(self.key(key), self.property_value(property, key)),
            None => Entry::Spread(self.required(property.first_part())),
        }
    }

    fn property_value(&mut self, property: Node<'t>, key: Node<'t>) -> ExprId {
        match (property.kind(), property.field(Field::Value)) {
            (Kind::Pair, Some(value)) => self.value_named(value, key),
            _ => self.expression(property),
        }
    }

    /// Only a class can have accessors. So this is the one instance of a class of those, which is then assigned the rest.
    fn object_with_accessors(&mut self, node: Node<'t>) -> ExprId {
        let accessors = node.parts().filter(|&property| is_accessor(property));
        let keys = accessors.clone().filter_map(key_of).filter(|&key| key_name(key).is_none());
        let mut steps: Vec<_> = keys.map(|key| self.key(key)).collect();
        let class = self.ir.enter_class(None, Span::HIDDEN, Vec::new());
        accessors.for_each(|accessor| self.method(class, accessor, iter::empty()));
        self.ir.leave_class();
        let class = self.ir.hidden(Expr::Class(class));
        let instance = self.ir.call(CallKind::New, class, Vec::new(), Span::HIDDEN);
        let (object, start) = self.ir.save(instance);
        steps.push(start);
        steps.extend(node.parts().filter(|&it| !is_accessor(it)).map(|property| self.add_property(object, property)));
        let value = self.ir.add(Expr::Variable(object), node.span());
        self.ir.value_after(steps, value, node.span())
    }

    fn add_property(&mut self, object: VariableId, property: Node<'t>) -> ExprId {
        let object = self.ir.read(object);
        let Some(key) = key_of(property) else {
            let (assign, source) = (self.built_in("Object", "assign"), self.required(property.first_part()));
            let arguments = vec![Argument::Positional(object), Argument::Positional(source)];
            return self.ir.call(CallKind::Plain, assign, arguments, Span::HIDDEN);
        };
        let (target, value) = (self.property(object, key), self.property_value(property, key));
        self.ir.assign(target, value, property.span())
    }

    /// A key as a value. A name is no literal to report, quoted or not, so that both name an argument.
    pub(super) fn key(&mut self, key: Node<'t>) -> ExprId {
        match key.kind() {
            Kind::ComputedKey => self.required(key.first_part()),
            Kind::Number => self.expression(key),
            _ => self.hidden_literal(Constant::Text(member_name(key))),
        }
    }

    /// The property of `object` that `key` names.
    pub(super) fn property(&mut self, object: ExprId, key: Node<'t>) -> ExprId {
        let expr = match key_name(key) {
            Some(name) => Expr::Member(object, name),
            None => Expr::Index(object, self.key(key)),
        };
        self.ir.add(expr, key.span())
    }
}

/// `None` for a spread.
fn key_of(property: Node<'_>) -> Option<Node<'_>> {
    if property.kind() == Kind::Identifier { Some(property) } else { property.field(Field::Name) }
}

fn is_accessor(property: Node) -> bool {
    property.kind() == Kind::Method && (property.has(Kind::Get) || property.has(Kind::Set))
}

/// The name that a key spells, unless it is a number or has to be computed.
pub(super) fn key_name(key: Node) -> Option<Name> {
    match key.kind() {
        Kind::ComputedKey => literal::text(key.first_part()?),
        Kind::String => literal::text(key),
        Kind::Number => None,
        _ => Some(key.name()),
    }
}

/// The name that a key spells, or else its text, as `[Symbol.iterator]`.
pub(super) fn member_name(key: Node) -> Name {
    key_name(key).unwrap_or_else(|| key.name())
}
