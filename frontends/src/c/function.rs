//! Functions, methods and lambdas.

use std::mem;

use starlang_dl_ir::{Call, CallKind, Expr, ExprId, FunctionId, FunctionKind, Name, ParameterKind, Span, intern, join};

use super::declarator::Declarator;
use super::goto::Gotos;
use super::symbol::split;
use super::types::Form;
use super::{Body, Field, Kind, Lowering, Node, has_specifier};

/// The name of the list that holds a function's variable arguments.
pub(super) const REST: &str = "...";

impl<'t> Lowering<'t> {
    /// Defines a function that is written outside of any class, though it may belong to one.
    pub(super) fn function_definition(&mut self, node: Node<'t>) {
        let Some(declarator) = self.declarators(node).pop() else { return };
        let name = declarator.name.map(|name| self.path(name)).unwrap_or_default();
        let (qualifiers, last) = split(name);
        let is_namespace = self.meanings(self.prefix, qualifiers).any(|it| self.symbols.namespaces.contains(&it));
        if !qualifiers.is_empty() && !is_namespace {
            return self.method_outside(node, declarator, name);
        }
        let outer = self.prefix;
        self.prefix = if qualifiers.is_empty() { outer } else { join(outer, qualifiers) };
        let function = self.function(node, declarator, join(self.prefix, last), FunctionKind::Plain);
        let variable = self.define(last, self.linkage(node, last));
        self.set_up(variable, Expr::Function(function));
        self.prefix = outer;
    }

    /// A function inside another: an extension of C, or a macro before a block, as in `FOR_EACH(item) { … }`.
    pub(super) fn local_function(&mut self, node: Node<'t>) -> ExprId {
        match self.declarators(node).pop() {
            Some(declarator @ Declarator { name: Some(name), function: Some(_), .. })
                if node.field(Field::Type).is_some() =>
            {
                let variable = self.ir.declare(name.name(), None);
                let function = self.function(node, declarator, name.name(), FunctionKind::Plain);
                let function = self.ir.hidden(Expr::Function(function));
                self.ir.store(variable, function)
            }
            _ => {
                let (test, then) = (self.ir.unknown(), self.block_in(node, Field::Body));
                self.ir.hidden(Expr::If { test, then, otherwise: None })
            }
        }
    }

    /// Lowers a method of the current owner, and lists it there.
    pub(super) fn method(&mut self, node: Node<'t>, declarator: Declarator<'t>, name: Name) -> Option<FunctionId> {
        let class = self.owner?.class;
        let kind = match name {
            _ if self.ir.class(class).name == Some(name) => FunctionKind::Constructor,
            _ if has_specifier(node, "static") => FunctionKind::Static,
            _ => FunctionKind::Method,
        };
        let method = self.function(node, declarator, name, kind);
        self.ir.class(class).methods.push(method);
        if kind != FunctionKind::Constructor {
            self.declare_symbol(name).is_member = true;
            // A call by its qualified name does not dispatch.
            if node.field(Field::Body).is_some() && self.ir.function().parent.is_none() {
                let variable = self.define(name, self.linkage(node, name));
                self.set_up(variable, Expr::Function(method));
            }
        }
        Some(method)
    }

    fn function(&mut self, node: Node<'t>, declarator: Declarator<'t>, name: Name, kind: FunctionKind) -> FunctionId {
        let block = node.field(Field::Body).or(node.child(Kind::Try));
        // A prototype has no place, so that what is said of a function is reported once.
        let span = declarator.name.filter(|_| block.is_some()).map_or(Span::HIDDEN, Node::span);
        self.enter_function(Some(name), span, kind);
        let body = self.within(Body { gotos: Gotos::new(block), ..Body::default() }, |this| {
            if let Some((signature, result)) = declarator.function {
                this.ir.function().result = this.ir_type(result);
                this.declare_parameters(signature, block.is_some());
            }
            let steps = if kind == FunctionKind::Constructor { this.field_initializers(node) } else { Vec::new() };
            let block = block.map(|block| this.statement(block));
            this.ir.sequence(steps.into_iter().chain(block))
        });
        self.ir.leave_function(block.map(|_| body))
    }

    /// Starts a function, with `this` if it is of a kind that has one.
    pub(super) fn enter_function(&mut self, name: Option<Name>, span: Span, kind: FunctionKind) {
        self.ir.enter_function(name, span, kind);
        if !matches!(kind, FunctionKind::Plain | FunctionKind::Static) {
            self.ir.function().receiver = Some(self.ir.declare(intern("this"), None).local);
        }
    }

    /// Lowers the code of the function that was entered last.
    pub(super) fn within(&mut self, body: Body<'t>, lower: impl FnOnce(&mut Self) -> ExprId) -> ExprId {
        let outer = mem::replace(&mut self.body, body);
        let code = self.scoped(lower);
        let setup = mem::replace(&mut self.body, outer).setup;
        self.ir.after(setup, code)
    }

    fn declare_parameters(&mut self, signature: Node<'t>, is_shown: bool) {
        for node in signature.list(Field::Parameters).filter(|it| it.text() != "void") {
            let (declarator, kind) = match node.kind() {
                Kind::Parameter => (self.declarators(node).pop(), ParameterKind::Single),
                Kind::RestParameter | Kind::Ellipsis => (self.declarators(node).pop(), ParameterKind::Rest),
                // Before prototypes, a list had only the names.
                Kind::Identifier => (Some(self.declarator(Form::default(), Some(node))), ParameterKind::Single),
                _ => continue,
            };
            let form = match declarator {
                _ if kind == ParameterKind::Rest => Form::default(),
                Some(declarator) => Form { is_array: false, has_size: false, ..declarator.form },
                None => self.specified(node),
            };
            let name = declarator.and_then(|declarator| declarator.name);
            let variable = match name {
                Some(name) => self.declare_local(name, form),
                None if kind == ParameterKind::Rest => self.ir.declare(intern(REST), None),
                None => {
                    let variable = self.ir.temporary();
                    self.ir.function().variables[variable.local].ty = self.ir_type(form);
                    variable
                }
            };
            let default = node.field(Field::Value).map(|value| self.expression(value));
            let span = name.filter(|_| is_shown).map_or(Span::HIDDEN, Node::span);
            let parameter = self.ir.parameter(variable, span, kind);
            (parameter.default, parameter.is_reference) = (default, form.is_reference);
        }
    }

    /// What a constructor does before its body.
    fn field_initializers(&mut self, constructor: Node<'t>) -> Vec<ExprId> {
        let (Some(owner), Some(this)) = (self.owner, self.ir.variables.get(intern("this"))) else { return Vec::new() };
        let (mut steps, mut calls_base) = (Vec::new(), false);
        for initializer in constructor.children_of(Kind::FieldInitializers).flat_map(Node::parts) {
            let Some(written) = initializer.first() else { continue };
            let (name, value, span) = (self.path(written), initializer.parts().nth(1), initializer.span());
            let is_own = self.ir.class(owner.class).name == Some(name);
            if is_own || self.is_base(owner, name) {
                let callee = self.ir.hidden(if is_own { Expr::Class(owner.class) } else { Expr::Super(this) });
                let receiver = is_own.then(|| self.ir.read(this));
                let kind = if is_own { CallKind::Delegate } else { CallKind::Plain };
                let call = Call { callee, receiver, arguments: self.arguments(value), kind };
                steps.push(self.ir.add(Expr::Call(Box::new(call)), span));
                calls_base = true;
            } else {
                let field = self.declare_symbol(name);
                field.is_member = true;
                let form = field.form.filter(|form| !form.is_reference).unwrap_or_default();
                let (value, object) = (self.initial_value(form, value, span), self.ir.read(this));
                let target = self.ir.add(Expr::Member(object, name), written.span());
                steps.push(self.ir.assign(target, value, span));
            }
        }
        if !calls_base && owner.declaration.is_none_or(|class| class.has(Kind::Bases)) {
            let callee = self.ir.hidden(Expr::Super(this));
            steps.insert(0, self.ir.call(CallKind::Plain, callee, Vec::new(), Span::HIDDEN));
        }
        steps
    }

    pub(super) fn lambda(&mut self, node: Node<'t>) -> ExprId {
        let mut steps = Vec::new();
        for capture in node.list(Field::Captures).filter(|capture| capture.kind() == Kind::Capture) {
            let value = self.required(capture.field(Field::Right));
            steps.push(capture.field(Field::Left).map_or(value, |name| self.bind(name, Form::default(), value)));
        }
        self.ir.enter_function(None, node.span(), FunctionKind::Plain);
        let body = self.within(Body { gotos: Gotos::new(node.field(Field::Body)), ..Body::default() }, |this| {
            node.fields(Field::Declarator).for_each(|signature| this.declare_parameters(signature, true));
            this.block_in(node, Field::Body)
        });
        let function = self.ir.leave_function(Some(body));
        let function = self.ir.add(Expr::Function(function), node.span());
        self.ir.after(steps, function)
    }
}
