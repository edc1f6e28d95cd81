//! Methods, constructors, lambdas and their parameters.

use std::mem;

use starlang_dl_ir::{
    Annotation, Call, CallKind, Expr, ExprId, FunctionKind, Name, ParameterKind, Span, Type, VariableId, intern,
};

use super::convention::injected;
use super::field::is_static;
use super::{Field, Kind, Lowering, Node, has_modifier, initial_value, name_of};

/// A parameter as it is written.
#[derive(Clone, Copy)]
pub(super) struct Parameter<'t> {
    /// What holds its attributes and modifiers.
    pub(super) declaration: Node<'t>,
    pub(super) name: Node<'t>,
    pub(super) ty: Option<Node<'t>>,
    kind: ParameterKind,
}

/// A `ref` or `out` parameter. The caller passes a list of one element, for which a variable stands in.
pub(super) struct Reference {
    cell: VariableId,
    variable: VariableId,
}

impl<'t> Lowering<'t> {
    /// Starts a function of the current class, with `this` unless it is static.
    pub(super) fn enter_member(&mut self, name: Option<Name>, span: Span, kind: FunctionKind, is_static: bool) {
        self.ir.enter_function(name, span, kind);
        if !is_static {
            self.ir.function().receiver = Some(self.ir.declare(intern("this"), None).local);
        }
    }

    pub(super) fn method(&mut self, node: Node<'t>) {
        let is_extension = parameters(node.field(Field::Parameters)).next().is_some_and(Parameter::is_receiver);
        let kind = match node.kind() {
            Kind::Constructor => FunctionKind::Constructor,
            _ if is_static(node) && !is_extension => FunctionKind::Static,
            _ => FunctionKind::Method,
        };
        let written = node.field(Field::Name).filter(|_| node.kind() != Kind::Operator);
        let span = written.or(node.field(Field::Parameters)).unwrap_or(node).span();
        self.enter_member(written.map(name_of), span, kind, is_static(node));
        let body = self.callable(node, self.implied_attribute(node));
        self.ir.leave_method(body);
    }

    /// A lambda or a local function, as a value.
    pub(super) fn function_value(&mut self, node: Node<'t>, implied: Option<Annotation>) -> ExprId {
        let name = node.field(Field::Name);
        self.ir.enter_function(name.map(name_of), name.unwrap_or(node).span(), FunctionKind::Plain);
        let body = self.scoped(|this| this.callable(node, implied));
        let function = self.ir.leave_function(body);
        self.ir.add(Expr::Function(function), if name.is_some() { Span::HIDDEN } else { node.span() })
    }

    /// Fills in the function that was entered last, and gives its body.
    fn callable(&mut self, node: Node<'t>, implied: Option<Annotation>) -> Option<ExprId> {
        self.bind_type_parameters(node);
        let (is_action, result) = (implied.is_some(), node.field(Field::Type));
        self.ir.function().annotations = self.annotations(node).into_iter().chain(implied).collect();
        self.ir.function().result = self.written_type(result);
        let references = self.declare_parameters(node.field(Field::Parameters), is_action);
        let code = node.field(Field::Body).or(node.child(Kind::Block))?;
        let first = if node.kind() == Kind::Constructor { self.first_constructor(node) } else { None };
        let gives_value = result.map_or(node.kind() == Kind::Lambda, |ty| ty.text() != "void");
        let body = self.function_body(code, result, gives_value);
        let body = self.ir.after(Vec::from_iter(first), body);
        Some(self.with_references(&references, body))
    }

    /// A block or an expression, which is the result if the function `gives_value`.
    pub(super) fn function_body(&mut self, code: Node<'t>, result: Option<Node<'t>>, gives_value: bool) -> ExprId {
        let outer = mem::replace(&mut self.result_type, result);
        let body = if gives_value && code.kind() != Kind::Block {
            let value = self.value_as(code, result);
            self.ir.add(Expr::Return(Some(value)), code.span())
        } else {
            self.statement(code)
        };
        self.result_type = outer;
        self.ir.generator_body(body)
    }

    /// The `this(…)` or `base(…)` that runs before the body of a constructor.
    fn first_constructor(&mut self, constructor: Node<'t>) -> Option<ExprId> {
        let written = constructor.child(Kind::ConstructorCall);
        let Some(node) = written.filter(|call| call.has(Kind::This)) else { return self.base_constructor(written) };
        let (class, this) = self.ir.class_id().zip(self.receiver())?;
        let (callee, receiver) = (self.ir.hidden(Expr::Class(class)), Some(self.ir.read(this)));
        let mut arguments = self.arguments(node.child(Kind::Arguments));
        let call = Call { callee, receiver, arguments: mem::take(&mut arguments.values), kind: CallKind::Delegate };
        let call = self.ir.add(Expr::Call(Box::new(call)), node.span());
        Some(self.with_outputs(call, arguments, node.span()))
    }

    pub(super) fn declare_parameters(&mut self, list: Option<Node<'t>>, is_action: bool) -> Vec<Reference> {
        let mut references = Vec::new();
        for parameter in parameters(list) {
            let Parameter { declaration, name, ty, kind } = parameter;
            let default = initial_value(declaration).map(|value| self.value_as(value, ty));
            let mut variable = self.declare(name_of(name), ty);
            if parameter.is_receiver() {
                let function = self.ir.function();
                function.is_extension = true;
                function.receiver = Some(variable.local);
                function.explicit_receiver = Some(name.span());
                continue;
            }
            if has_modifier(declaration, "ref") || has_modifier(declaration, "out") {
                let cell = self.ir.variable_of(variable.function, Some(name_of(name)));
                let element = self.type_or_unknown(ty);
                self.ir.function().variables[cell.local].ty = Some(self.ir.intern(Type::Array(element)));
                references.push(Reference { cell, variable });
                variable = cell;
            }
            let mut annotations = self.annotations(declaration);
            annotations.extend(ty.filter(|_| is_action).and_then(injected));
            let declared = self.ir.parameter(variable, name.span(), kind);
            (declared.default, declared.annotations) = (default, annotations);
        }
        references
    }

    /// Copies each reference in before `body`, and out however that ends.
    pub(super) fn with_references(&mut self, references: &[Reference], body: ExprId) -> ExprId {
        if references.is_empty() {
            return body;
        }
        let (mut before, mut after) = (Vec::new(), Vec::new());
        for &Reference { cell, variable } in references {
            let given = self.referent(cell);
            before.push(self.ir.store(variable, given));
            let (target, value) = (self.referent(cell), self.ir.read(variable));
            after.push(self.ir.assign(target, value, Span::HIDDEN));
        }
        let finally = Some(self.ir.sequence(after));
        let guarded = self.ir.hidden(Expr::Try { body, catches: Box::default(), finally });
        self.ir.after(before, guarded)
    }
}

impl<'t> Parameter<'t> {
    fn read(declaration: Node<'t>, kind: ParameterKind) -> Option<Self> {
        let name = if declaration.kind() == Kind::Identifier { declaration } else { declaration.field(Field::Name)? };
        Some(Self { declaration, name, ty: declaration.field(Field::Type), kind })
    }

    fn is_receiver(self) -> bool {
        has_modifier(self.declaration, "this")
    }
}

/// The parameters in a list, or the one that a lambda has in place of a list.
pub(super) fn parameters(list: Option<Node<'_>>) -> impl Iterator<Item = Parameter<'_>> {
    let single = list.into_iter().flat_map(|list| list.children_of(Kind::Parameter));
    // The grammar leaves the parts of a `params` parameter directly in the list.
    let last = list.and_then(|list| {
        Parameter::read(list, if list.kind() == Kind::Identifier { ParameterKind::Single } else { ParameterKind::Rest })
    });
    single.filter_map(|parameter| Parameter::read(parameter, ParameterKind::Single)).chain(last)
}
