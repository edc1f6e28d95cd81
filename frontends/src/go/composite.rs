//! Composite literals, and the values that `new` and `make` give.

use rustc_hash::FxHashMap;
use starlang_dl_ir::{Argument, CallKind, CollectionKind, Constant, Entry, Expr, ExprId, Span};

use super::class::{StructField, struct_fields};
use super::operator::operator;
use super::types::{base_name, element_type, pointee};
use super::{Field, Kind, Lowering, Node};
use crate::builder::Descent;

/// An element of a literal: its key if it has one, and its value.
type Element<'t> = (Option<Node<'t>>, Option<Node<'t>>);

fn elements(body: Option<Node<'_>>) -> Vec<Element<'_>> {
    let element = |node| match Node::kind(node) {
        Kind::KeyedElement => [Field::Key, Field::Value].map(|it| Node::field(node, it).and_then(Node::first)).into(),
        Kind::Element => (None, node.first()),
        _ => (None, Some(node)),
    };
    body.into_iter().flat_map(Node::parts).map(element).collect()
}

impl<'t> Lowering<'t> {
    /// The result of `new(T)` or `make(T)`.
    pub(super) fn allocate(&mut self, ty: Node<'t>, span: Span) -> ExprId {
        if self.predeclared_scalar(ty).is_some() {
            let value = self.ir.unknown();
            return self.new_box(value, span);
        }
        let value = self.empty_value(ty, span);
        let ty = self.written_type(Some(ty));
        self.cast(value, ty, span)
    }

    /// A value of the type that holds nothing yet.
    pub(super) fn empty_value(&mut self, ty: Node<'t>, span: Span) -> ExprId {
        let definition = self.underlying(ty);
        let kind = match definition.kind() {
            Kind::MapType => CollectionKind::Map,
            Kind::ArrayType | Kind::SliceType | Kind::ChannelType => CollectionKind::Bag,
            kind if kind == Kind::StructType || self.is_named_type(definition) => return self.construct(ty, &[], span),
            _ => return self.ir.add(Expr::Unknown, span),
        };
        self.ir.add(Expr::Collection(kind, Box::default()), span)
    }

    /// With no type, this is an element of a literal whose own type another file declares.
    pub(super) fn composite(&mut self, ty: Option<Node<'t>>, body: Option<Node<'t>>, span: Span) -> ExprId {
        let elements = elements(body);
        let mut keys = elements.iter().filter_map(|&(key, _)| key);
        let definition = ty.map(|ty| self.underlying(ty));
        let is_collection =
            definition.and_then(element_type).is_some() || keys.any(|key| key.kind() != Kind::Identifier);
        if let Some(ty) = ty.filter(|_| !is_collection) {
            return self.construct(ty, &elements, span);
        }
        let is_map =
            definition.is_some_and(|it| it.kind() == Kind::MapType) || elements.iter().any(|it| it.0.is_some());
        let (key_type, value_type) =
            (definition.and_then(|it| it.field(Field::Key)), definition.and_then(element_type));
        let entry = |&(key, value): &Element<'t>| match key {
            Some(name) if !is_collection => {
                Entry::Pair(self.ir.hidden(Expr::Literal(Constant::Text(name.name()))), self.element(value, None))
            }
            Some(_) => Entry::Pair(self.element(key, key_type), self.element(value, value_type)),
            None => Entry::Item(self.element(value, value_type)),
        };
        let entries = elements.iter().map(entry).collect();
        let kind = match definition.map(Node::kind) {
            _ if is_map => CollectionKind::Map,
            // An array may be longer than its literal.
            Some(Kind::ArrayType) if elements.is_empty() => CollectionKind::Bag,
            _ => CollectionKind::List,
        };
        let (collection, ty) = (self.ir.add(Expr::Collection(kind, entries), span), self.written_type(ty));
        self.cast(collection, ty, span)
    }

    /// A key or a value, which may be a literal that leaves its type out.
    fn element(&mut self, node: Option<Node<'t>>, ty: Option<Node<'t>>) -> ExprId {
        let Some(body) = node.filter(|node| node.kind() == Kind::Elements) else { return self.required(node) };
        let ty = ty.map(|ty| pointee(ty).unwrap_or(ty));
        let lowered = self.nested(|this| this.composite(ty, node, body.span()));
        self.ir.or_unknown(lowered)
    }

    /// A struct's literal is a call of its class.
    fn construct(&mut self, ty: Node<'t>, elements: &[Element<'t>], span: Span) -> ExprId {
        let definition = Some(self.underlying(ty)).filter(|it| it.kind() == Kind::StructType && !elements.is_empty());
        let fields: Vec<_> = definition.into_iter().flat_map(struct_fields).collect();
        let by_name: FxHashMap<_, _> = fields.iter().map(|field| (field.name.text(), field)).collect();
        // The fields of embedded structs come first, as the struct's own hide them.
        let (mut promoted, mut arguments) = (Vec::new(), Vec::new());
        for (position, &(key, written)) in elements.iter().enumerate() {
            let field = key.map_or(fields.get(position), |key| by_name.get(key.text()).copied());
            let value = self.element(written, None);
            match (key.or(field.map(|field| field.name)), field) {
                (None, _) => arguments.push(Argument::Positional(value)),
                (_, Some(field)) if self.embeds_own_struct(field) => promoted.push(Argument::NamedSpread(value)),
                (Some(name), _) if field.map_or_else(|| seems_embedded(name, written), |it| it.is_embedded) => {
                    let (saved, value) = self.ir.save(value);
                    promoted.push(Argument::NamedSpread(value));
                    let value = self.ir.add(Expr::Variable(saved), written.map_or(Span::HIDDEN, Node::span));
                    arguments.push(Argument::Named(name.name(), value));
                }
                (Some(name), _) => arguments.push(Argument::Named(name.name(), value)),
            }
        }
        promoted.append(&mut arguments);
        let callee = self.type_as_value(ty);
        self.ir.call(CallKind::New, callee, promoted, span)
    }

    fn embeds_own_struct(&self, field: &StructField<'t>) -> bool {
        field.is_embedded && field.ty.is_some_and(|ty| self.underlying(ty).kind() == Kind::StructType)
    }
}

/// Whether a field of a struct that another file declares is named after its value's type: `Base: &Base{}`, or
/// `Base: NewBase()`.
fn seems_embedded(name: Node, value: Option<Node>) -> bool {
    let is_address = |value: &Node| value.kind() == Kind::Unary && operator(*value) == Kind::Ampersand;
    let Some(value) = value.filter(is_address).map_or(value, Node::first_part) else { return false };
    let made = match value.kind() {
        Kind::Composite => value.field(Field::Type).and_then(base_name).map(Node::text),
        Kind::Call => value
            .field(Field::Function)
            .and_then(base_name)
            .and_then(|function| ["New", "new"].into_iter().find_map(|prefix| function.text().strip_prefix(prefix))),
        _ => None,
    };
    made.is_some_and(|made| made.eq_ignore_ascii_case(name.text()))
}
