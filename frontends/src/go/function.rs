//! Functions, methods and function literals.

use std::mem;

use starlang_dl_ir::{Expr, ExprId, FunctionKind, ParameterKind, Span, Type, VariableId};

use super::postponed::Postponed;
use super::result::Results;
use super::types::{TypeName, pointee};
use super::variable::Shape;
use super::{Field, Kind, Lowering, Node, is_blank};

/// What is kept about the function being lowered.
#[derive(Default)]
pub(super) struct Body {
    pub(super) span: Span,
    pub(super) results: Results,
    /// The calls that run when it ends, in the order of their statements.
    pub(super) postponed: Vec<Postponed>,
    /// The variable that takes the value of a panic, if the function recovers from one.
    pub(super) panic: Option<VariableId>,
}

impl<'t> Lowering<'t> {
    /// A function as a value that is written at `span`.
    pub(super) fn function_value(&mut self, node: Node<'t>, span: Span) -> ExprId {
        let body = self.enter_function(node, FunctionKind::Plain);
        let function = self.ir.leave_function(body);
        self.ir.add(Expr::Function(function), span)
    }

    /// Adds a method, or an interface's signature of one, to the current class.
    pub(super) fn method(&mut self, node: Node<'t>) {
        let body = self.enter_function(node, FunctionKind::Method);
        self.ir.leave_method(body);
    }

    /// Starts a function, and lowers its body if it has one.
    fn enter_function(&mut self, node: Node<'t>, kind: FunctionKind) -> Option<ExprId> {
        let name = node.field(Field::Name);
        self.ir.enter_function(name.map(Node::name), name.unwrap_or(node).span(), kind);
        let outer = mem::replace(&mut self.body, Body { span: node.span(), ..Body::default() });
        let body = self.scoped(|this| {
            let mut steps = Vec::new();
            this.bind_type_parameters(node);
            if kind == FunctionKind::Method {
                this.declare_receiver(node);
            }
            for (name, declaration) in parameters(node.field(Field::Parameters)) {
                steps.extend(this.declare_parameter(name, declaration));
            }
            let Some(block) = node.field(Field::Body) else {
                this.promise_result(node);
                return None;
            };
            this.declare_results(node, &mut steps);
            let body = this.until_return(|this| {
                let body = this.block(block);
                this.with_postponed(body)
            });
            Some(this.ir.after(steps, body))
        });
        self.body = outer;
        body
    }

    fn declare_receiver(&mut self, method: Node<'t>) {
        // The type arguments of a receiver declare the method's type parameters.
        let generic = receiver_type(method).map(|ty| pointee(ty).unwrap_or(ty));
        for name in generic.into_iter().flat_map(|ty| ty.list(Field::TypeArguments)).filter_map(Node::first_part) {
            self.bind_type(name, TypeName::Parameter(None));
        }
        let name = parameters(method.field(Field::Receiver)).find_map(|(name, _)| name);
        let variable = match name {
            Some(name) => self.declare(name, None, Shape::Object),
            None => self.ir.temporary(),
        };
        self.ir.function().receiver = Some(variable.local);
        self.ir.function().explicit_receiver = name.map(Node::span);
    }

    /// Gives the code that boxes the parameter, if it needs any.
    fn declare_parameter(&mut self, name: Option<Node<'t>>, declaration: Node<'t>) -> Option<ExprId> {
        let written = declaration.field(Field::Type);
        let (ty, shape, kind) = match (declaration.kind(), self.written_type(written)) {
            (Kind::RestParameter, ty) => {
                (ty.map(|ty| self.ir.intern(Type::Array(ty))), Shape::List, ParameterKind::Rest)
            }
            (_, ty) => (ty, self.shape_of_type(written), ParameterKind::Single),
        };
        let Some(name) = name.filter(|&name| !is_blank(name)) else {
            let variable = self.ir.temporary();
            self.ir.function().variables[variable.local].ty = ty;
            self.ir.parameter(variable, name.unwrap_or(declaration).span(), kind);
            return None;
        };
        let variable = self.declare(name, ty, shape);
        self.ir.parameter(variable, name.span(), kind);
        self.needs_box(name, shape).then(|| {
            let value = self.ir.read(variable);
            self.define_variable(name, ty, shape, value, Span::HIDDEN).1
        })
    }
}

/// Each parameter of a list: its name if it has one, and its declaration.
pub(super) fn parameters(list: Option<Node<'_>>) -> impl Iterator<Item = (Option<Node<'_>>, Node<'_>)> {
    list.into_iter().flat_map(Node::parts).flat_map(|declaration| {
        let nameless = declaration.field(Field::Name).is_none().then_some(None);
        declaration.fields(Field::Name).map(Some).chain(nameless).map(move |name| (name, declaration))
    })
}

pub(super) fn receiver_type(method: Node<'_>) -> Option<Node<'_>> {
    method.field(Field::Receiver)?.first_part()?.field(Field::Type)
}
