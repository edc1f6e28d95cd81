//! Expressions, apart from operators and calls.

use starlang_dl_ir::{Argument, CallKind, CollectionKind, Constant, Entry, Expr, ExprId, Import, Name, Span};

use super::types::{MAX_DIMENSIONS, type_in};
use super::{Field, Kind, Lowering, Node, literal};
use crate::builder::Descent;

impl<'t> Lowering<'t> {
    pub(super) fn expression(&mut self, node: Node<'t>) -> ExprId {
        let lowered = self.nested(|this| this.expression_of_kind(unparenthesized(node)));
        self.ir.or_unknown(lowered)
    }

    /// An expression that a syntax error may have taken away.
    pub(super) fn required(&mut self, node: Option<Node<'t>>) -> ExprId {
        let lowered = node.map(|node| self.expression(node));
        self.ir.or_unknown(lowered)
    }

    pub(super) fn operand(&mut self, node: Node<'t>, field: Field) -> ExprId {
        self.required(node.field(field))
    }

    fn expression_of_kind(&mut self, node: Node<'t>) -> ExprId {
        let expr = match node.kind() {
            Kind::Identifier if self.is_apex() => return self.apex_identifier(node),
            Kind::Identifier => return self.identifier(node),
            Kind::MethodCall => return self.method_call(node),
            Kind::FieldAccess => return self.field_access(node),
            Kind::Binary => return self.binary(node),
            Kind::Unary => return self.unary(node),
            Kind::Assignment => return self.assignment(node),
            Kind::Update => return self.update(node, true),
            Kind::InstanceOf => return self.instance_of(node),
            Kind::New => return self.new_object(node),
            Kind::ArrayCreation => return self.new_array(node),
            Kind::Lambda => return self.lambda(node),
            Kind::MethodReference => return self.method_reference(node),
            Kind::Switch => return self.switch_expression(node),
            Kind::Query => return self.inline_query(node),
            Kind::Dml => return self.dml(node),
            Kind::MapCreation => self.new_map(node),
            Kind::String if node.has(Kind::Interpolation) => self.interpolated(node),
            kind if kind.is_literal() => literal::constant(node).map_or(Expr::Unknown, Expr::Literal),
            Kind::This => self.receiver().map_or(Expr::Unknown, Expr::Variable),
            Kind::Super => self.receiver().map_or(Expr::Unknown, Expr::Super),
            Kind::ArrayAccess => Expr::Index(self.operand(node, Field::Array), self.operand(node, Field::Index)),
            Kind::ArrayInitializer => {
                let items = node.children().map(|item| Entry::Item(self.expression(item)));
                Expr::Collection(CollectionKind::List, items.collect())
            }
            Kind::Cast => Expr::Cast(self.operand(node, Field::Value), self.type_or_unknown(node.field(Field::Type))),
            Kind::ClassLiteral => Expr::Member(self.type_as_value(type_in(node)), "class".into()),
            Kind::Ternary => Expr::If {
                test: self.operand(node, Field::Condition),
                then: self.operand(node, Field::Consequence),
                otherwise: Some(self.operand(node, Field::Alternative)),
            },
            Kind::Annotation | Kind::Modifiers | Kind::Import | Kind::Package => return self.ir.unknown(),
            Kind::Error => {
                self.errors.remove(node);
                return self.statements(node.children());
            }
            // What has no meaning of its own still runs its parts.
            _ => return self.statements(node.children()),
        };
        self.ir.add(expr, node.span())
    }

    /// The callee is imported, so that no name in the program can hide it.
    pub(super) fn call_platform(&mut self, path: Name, operands: impl Iterator<Item = Node<'t>>, span: Span) -> ExprId {
        let callee = self.ir.hidden(Expr::Import(Import::Qualified(path)));
        let arguments = operands.map(|operand| Argument::Positional(self.expression(operand))).collect();
        self.ir.call(CallKind::Plain, callee, arguments, span)
    }

    pub(super) fn identifier(&mut self, node: Node<'t>) -> ExprId {
        let name = node.name();
        match self.ir.variables.get(name) {
            None if self.type_names.get(name).is_some() => self.type_name_as_value(name, node.span()),
            _ => self.ir.name(name, node.span()),
        }
    }

    fn field_access(&mut self, node: Node<'t>) -> ExprId {
        match node.field(Field::Member) {
            Some(member) if member.kind() == Kind::This => self.qualified_this(node),
            Some(member) => self.member(node, None, member),
            None => self.operand(node, Field::Object),
        }
    }

    /// The member `name` of the object of a field access or a call. That object may be `lowered` already.
    pub(super) fn member(&mut self, node: Node<'t>, lowered: Option<ExprId>, name: Node<'t>) -> ExprId {
        let span = Span { start: node.span().start, end: name.span().end };
        if self.is_apex() {
            return self.apex_member(node, lowered, name, span);
        }
        let object = match (lowered, node.field(Field::Object)) {
            (Some(object), _) => object,
            (None, Some(object)) if self.is_reached_by_bare_name(object, name) => {
                return self.ir.add(Expr::Free(name.name()), span);
            }
            // `Base.super.name` looks among the bases, as `super.name` does.
            (None, Some(object)) => self.expression(node.child(Kind::Super).unwrap_or(object)),
            (None, None) => return self.ir.add(Expr::Free(name.name()), span),
        };
        self.ir.add(Expr::Member(object, name.name()), span)
    }

    fn new_array(&mut self, node: Node<'t>) -> ExprId {
        let sizes = node.children_of(Kind::DimensionSize);
        let steps = sizes.clone().map(|size| self.required(size.last())).collect();
        let array = match node.field(Field::Value) {
            Some(items) => self.expression(items),
            None => {
                let sizes: Vec<_> = sizes.take(MAX_DIMENSIONS).collect();
                let array = sizes.iter().rfold(None, |row: Option<ExprId>, size| {
                    let rows = row.map(Entry::Item).into_iter().collect();
                    Some(self.ir.add(Expr::Collection(CollectionKind::Bag, rows), size.span()))
                });
                self.ir.or_unknown(array)
            }
        };
        let array = self.ir.after(steps, array);
        match self.declared_type(node.field(Field::Type), node) {
            Some(ty) => self.ir.add(Expr::Cast(array, ty), node.span()),
            None => array,
        }
    }

    /// The string of a template: `"a \{b}"`.
    fn interpolated(&mut self, node: Node<'t>) -> Expr {
        let parts = node.children().map(|part| match part.kind() {
            Kind::Interpolation => self.required(part.first()),
            _ => self.ir.add(Expr::Literal(Constant::Text(literal::unescape(part.text()))), part.span()),
        });
        Expr::Concat(parts.collect())
    }
}

pub(super) fn unparenthesized(mut node: Node<'_>) -> Node<'_> {
    while node.kind() == Kind::Parenthesized
        && !node.has(Kind::Error)
        && let Some(inner) = node.first()
    {
        node = inner;
    }
    node
}
