//! Methods, constructors and lambdas.

use std::mem;

use starlang_dl_ir::{CallKind, Expr, ExprId, FunctionKind, Name, ParameterKind, Span, Type};

use super::class::Shape;
use super::types::type_in;
use super::{Field, Kind, Lowering, Namespace, Node, has_modifier};

impl<'t> Lowering<'t> {
    /// Starts a function of the current class, with `this` unless it is static.
    pub(super) fn enter_member(&mut self, name: Option<Name>, span: Span, kind: FunctionKind) {
        self.ir.enter_function(name, span, kind);
        if kind != FunctionKind::Static {
            self.declare_this();
        }
    }

    pub(super) fn declare_this(&mut self) {
        self.ir.function().receiver = Some(self.ir.declare("this".into(), None).local);
    }

    pub(super) fn method(&mut self, shape: Shape<'t>, node: Node<'t>) {
        let kind = match node.kind() {
            Kind::Method if has_modifier(node, "static") => FunctionKind::Static,
            Kind::Method => FunctionKind::Method,
            _ => FunctionKind::Constructor,
        };
        let name = node.field(Field::Name);
        self.bind_type_parameters(node);
        let namespace = if kind == FunctionKind::Constructor { Namespace::Type } else { Namespace::Method };
        self.enter_member(name.map(|name| self.spelled(name, namespace)), name.unwrap_or(node).span(), kind);
        self.ir.function().annotations = self.annotations(node);
        self.ir.function().result = self.declared_type(node.field(Field::Type), node);
        let record = shape.record.filter(|_| node.kind() == Kind::CompactConstructor);
        self.declare_parameters(record.unwrap_or(node));
        let body = node.field(Field::Body).map(|body| {
            let mut steps = Vec::new();
            if kind == FunctionKind::Constructor && !body.has(Kind::ConstructorCall) {
                steps.extend(self.implicit_super(shape));
            }
            steps.push(self.statement(body));
            if record.is_some() {
                steps.extend(self.store_parameters());
            }
            self.ir.sequence(steps)
        });
        self.ir.leave_method(body);
    }

    /// The `super()` that starts a constructor which calls no other.
    pub(super) fn implicit_super(&mut self, shape: Shape<'t>) -> Option<ExprId> {
        let receiver = self.receiver().filter(|_| shape.has_superclass)?;
        let callee = self.ir.hidden(Expr::Super(receiver));
        Some(self.ir.call(CallKind::Plain, callee, Vec::new(), Span::HIDDEN))
    }

    /// Declares the parameters of a method or a lambda, or the components of a record, in the current function.
    pub(super) fn declare_parameters(&mut self, owner: Node<'t>) {
        for (parameter, declarator) in parameters(owner) {
            let (variable, span) = self.declare(type_in(parameter), declarator);
            let mut kind = ParameterKind::Single;
            if parameter.kind() == Kind::RestParameter {
                kind = ParameterKind::Rest;
                let element = self.ir.module.variable(variable).ty;
                self.ir.function().variables[variable.local].ty = element.map(|it| self.ir.intern(Type::Array(it)));
            }
            self.ir.parameter(variable, span, kind).annotations = self.annotations(parameter);
        }
    }

    pub(super) fn lambda(&mut self, node: Node<'t>) -> ExprId {
        self.ir.enter_function(None, node.span(), FunctionKind::Plain);
        self.declare_parameters(node);
        let untyped = node.fields(Field::Parameters).chain(node.list(Field::Parameters));
        for name in untyped.filter(|name| name.kind() == Kind::Identifier) {
            let variable = self.ir.declare(name.name(), None);
            self.ir.parameter(variable, name.span(), ParameterKind::Single);
        }
        let outer_bindings = mem::take(&mut self.bindings);
        let body = match node.field(Field::Body) {
            Some(value) if value.kind() != Kind::Block => {
                let result = self.expression(value);
                self.ir.add(Expr::Return(Some(result)), value.span())
            }
            _ => self.body(node, Field::Body),
        };
        self.bindings = outer_bindings;
        let function = self.ir.leave_function(Some(body));
        self.ir.add(Expr::Function(function), node.span())
    }
}

/// Each typed parameter, with the node that holds its name.
pub(super) fn parameters(owner: Node<'_>) -> impl Iterator<Item = (Node<'_>, Node<'_>)> {
    owner.list(Field::Parameters).filter_map(|parameter| match parameter.kind() {
        Kind::Parameter => Some((parameter, parameter)),
        Kind::RestParameter => Some((parameter, parameter.child(Kind::Declarator)?)),
        _ => None,
    })
}
