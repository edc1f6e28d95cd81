//! Functions, methods and lambdas, and how their results leave them.

use std::mem;

use starlang_dl_ir::{
    Annotation, Argument, CallKind, Expr, ExprId, FunctionKind, Name, ParameterKind, Span, Type, TypeId, VariableId,
};

use super::scope::{Role, Survey};
use super::tree::{first_part, last_name, parts, parts_in};
use super::{Context, Field, Kind, Lowering, Node};

/// What a function gives its caller.
#[derive(Clone, Copy, Default)]
pub(super) enum Results {
    #[default]
    Returned,
    /// The list of what it yields.
    Yielded,
    /// What it yields to a `with` statement, which this variable holds.
    Managed(VariableId),
}

/// A `def` or a `class`, with the expressions of its decorators.
pub(super) struct Definition<'t> {
    pub(super) node: Node<'t>,
    pub(super) decorators: Vec<Node<'t>>,
}

impl Definition<'_> {
    /// Whether a decorator has one of these as its last name.
    pub(super) fn is_marked(&self, names: &[&str]) -> bool {
        self.decorators.iter().any(|&decorator| names.contains(&last_name(decorator)))
    }

    pub(super) fn name(&self) -> Name {
        self.node.field(Field::Name).map(Node::name).unwrap_or_default()
    }

    pub(super) fn name_span(&self) -> Span {
        self.node.field(Field::Name).unwrap_or(self.node).span()
    }

    /// Whether the body only says that the method is written elsewhere.
    fn is_abstract(&self) -> bool {
        let kinds = parts_in(self.node, Field::Body).map(|statement| match statement.kind() {
            Kind::ExpressionStatement => first_part(statement).map_or(Kind::Pass, Node::kind),
            kind => kind,
        });
        kinds.clone().all(|kind| matches!(kind, Kind::Pass | Kind::String | Kind::Ellipsis))
            && (self.is_marked(&["abstractmethod"]) || kinds.last() == Some(Kind::Ellipsis))
    }
}

/// A parameter, as far as it is read in the scope around its function.
struct Formal<'t> {
    /// A name, or Python 2's tuple of names.
    target: Node<'t>,
    kind: ParameterKind,
    ty: Option<TypeId>,
    default: Option<ExprId>,
    annotations: Vec<Annotation>,
}

impl<'t> Lowering<'t> {
    pub(super) fn definition(&mut self, outer: Node<'t>) -> ExprId {
        let decorators = outer.children_of(Kind::Decorator).filter_map(first_part).collect();
        let definition = Definition { node: outer.field(Field::Definition).unwrap_or(outer), decorators };
        let type_parameters = parts_in(definition.node, Field::TypeParameters);
        let names = type_parameters.filter_map(|it| it.descendants().find(|name| name.kind() == Kind::Identifier));
        self.type_parameters.extend(names.map(Node::name));
        match definition.node.kind() {
            Kind::Class => self.class_statement(definition),
            // An overload is a signature for type checkers, which the real definition replaces.
            _ if definition.is_marked(&["overload"]) => self.ir.unknown(),
            _ if self.context.class.is_some() => self.method_statement(definition),
            _ => self.function_statement(&definition),
        }
    }

    fn function_statement(&mut self, definition: &Definition<'t>) -> ExprId {
        let decorators: Vec<_> = definition.decorators.iter().map(|&it| (self.expression(it), it.span())).collect();
        self.ir.enter_function(Some(definition.name()), definition.name_span(), FunctionKind::Plain);
        let body = self.function_body(definition, false);
        let function = self.ir.leave_function(Some(body));
        let function = self.ir.hidden(Expr::Function(function));
        let decorated = decorators.into_iter().rfold(function, |inner, (decorator, span)| {
            self.ir.call(CallKind::Decorate, decorator, vec![Argument::Positional(inner)], span)
        });
        self.assign_name(definition.name(), Span::HIDDEN, decorated)
    }

    pub(super) fn method(&mut self, definition: &Definition<'t>, class_name: Name) {
        let (kind, has_receiver) = method_kind(definition);
        let name = if kind == FunctionKind::Constructor { class_name } else { definition.name() };
        self.ir.enter_function(Some(name), definition.name_span(), kind);
        let body = self.function_body(definition, has_receiver);
        self.ir.leave_method((!definition.is_abstract()).then_some(body));
    }

    pub(super) fn lambda(&mut self, node: Node<'t>) -> ExprId {
        self.ir.enter_function(None, node.span(), FunctionKind::Plain);
        let body = self.function_body(&Definition { node, decorators: Vec::new() }, false);
        let function = self.ir.leave_function(Some(body));
        self.ir.add(Expr::Function(function), node.span())
    }

    /// Lowers the signature and the body of the function that was entered last.
    fn function_body(&mut self, definition: &Definition<'t>, has_receiver: bool) -> ExprId {
        let (node, code) = (definition.node, definition.node.field(Field::Body));
        let is_manager = definition.is_marked(&["contextmanager", "asynccontextmanager"]);
        self.ir.function().annotations = self.annotations(definition.decorators.iter().copied());
        self.ir.function().result = node.field(Field::ReturnType).filter(|_| !is_manager).and_then(|it| self.hint(it));
        let formals = self.formals(node);
        let targets = formals.iter().map(|formal| (formal.target, Role::Target));
        let survey = Survey::of(targets.chain(code.map(|code| (code, Role::Code))));
        let results = match survey.yields {
            true if is_manager => Results::Managed(self.ir.temporary()),
            true => Results::Yielded,
            false => Results::Returned,
        };

        let outer = mem::replace(&mut self.context, Context { results, ..Context::default() });
        let tuples = self.declare_parameters(formals, has_receiver);
        self.declare_locals(&survey);
        let unpack = |(tuple, variable)| {
            let value = self.ir.read(variable);
            self.assign_to(Some(tuple), value)
        };
        let mut steps: Vec<_> = tuples.into_iter().map(unpack).collect();
        steps.push(if node.kind() == Kind::Lambda { self.give_back(code, Span::HIDDEN) } else { self.block(code) });
        steps.extend(matches!(results, Results::Managed(_)).then(|| self.give_back(None, Span::HIDDEN)));
        self.context = outer;
        let body = self.ir.sequence(steps);
        self.ir.generator_body(body)
    }

    fn formals(&mut self, function: Node<'t>) -> Vec<Formal<'t>> {
        let (mut formals, mut single) = (Vec::new(), ParameterKind::Single);
        for node in parts_in(function, Field::Parameters) {
            let written = first_part(node).filter(|_| node.kind() == Kind::Parameter).unwrap_or(node);
            let (kind, target) = match written.kind() {
                Kind::PositionalSeparator => continue,
                Kind::KeywordSeparator => (ParameterKind::Rest, None),
                Kind::Starred => (ParameterKind::Rest, first_part(written)),
                Kind::DoubleStarred => (ParameterKind::NamedRest, first_part(written)),
                _ => (single, Some(written)),
            };
            if kind == ParameterKind::Rest {
                single = ParameterKind::Named;
            }
            formals.extend(target.map(|target| self.formal(node, target, kind)));
        }
        formals
    }

    fn formal(&mut self, node: Node<'t>, target: Node<'t>, kind: ParameterKind) -> Formal<'t> {
        let (hint, default) = (node.field(Field::Type), node.field(Field::Value));
        let ty = hint.and_then(|hint| self.hint(hint)).and_then(|ty| match kind {
            ParameterKind::Rest => Some(self.ir.intern(Type::Array(ty))),
            ParameterKind::NamedRest => None,
            _ => Some(ty),
        });
        let annotations = self.describing_calls(hint, default);
        Formal { target, kind, ty, annotations, default: default.map(|default| self.expression(default)) }
    }

    /// Gives the tuples among the parameters, each with the variable that receives it.
    fn declare_parameters(&mut self, formals: Vec<Formal<'t>>, has_receiver: bool) -> Vec<(Node<'t>, VariableId)> {
        let mut formals = formals.into_iter().peekable();
        if has_receiver {
            let written = formals.next_if(|first| first.kind == ParameterKind::Single).map(|first| first.target);
            let receiver = match written {
                Some(name) => self.ir.declare(name.name(), None),
                None => self.ir.temporary(),
            };
            self.ir.function().receiver = Some(receiver.local);
            self.ir.function().explicit_receiver = written.map(Node::span);
        }
        let mut tuples = Vec::new();
        for Formal { target, kind, ty, default, annotations } in formals {
            let is_name = target.kind() == Kind::Identifier;
            let variable = if is_name { self.ir.declare(target.name(), ty) } else { self.ir.temporary() };
            tuples.extend((!is_name).then_some((target, variable)));
            let parameter = self.ir.parameter(variable, target.span(), kind);
            (parameter.default, parameter.annotations) = (default, annotations);
        }
        tuples
    }

    pub(super) fn return_statement(&mut self, node: Node<'t>) -> ExprId {
        self.give_back(first_part(node), node.span())
    }

    fn give_back(&mut self, value: Option<Node<'t>>, span: Span) -> ExprId {
        let value = value.map(|value| self.expression(value));
        let (dropped, result) = match self.context.results {
            Results::Returned => (None, value),
            Results::Yielded => (value, None),
            Results::Managed(yielded) => (value, Some(self.ir.read(yielded))),
        };
        let exit = self.ir.add(Expr::Return(result), span);
        self.ir.after(dropped.into_iter().collect(), exit)
    }

    /// Its own value is whatever is sent to the generator, which is not followed.
    pub(super) fn yield_expression(&mut self, node: Node<'t>) -> ExprId {
        let (value, span) = (self.optional(first_part(node)), node.span());
        let step = match self.context.results {
            Results::Returned => value,
            Results::Managed(yielded) => self.ir.store(yielded, value),
            Results::Yielded if node.has(Kind::From) => {
                self.for_each(value, None, span, |this, element| this.ir.yield_value(element, span))
            }
            Results::Yielded => self.ir.yield_value(value, span),
        };
        let sent = self.ir.unknown();
        self.ir.value_after(vec![step], sent, span)
    }
}

/// How a method is called, and whether its first parameter is its receiver.
fn method_kind(method: &Definition) -> (FunctionKind, bool) {
    let has_parameters = method.node.field(Field::Parameters).is_some_and(|list| parts(list).next().is_some());
    let kind = match method.name().as_str() {
        _ if method.is_marked(&["staticmethod"]) || !has_parameters => return (FunctionKind::Static, false),
        "__init__" => FunctionKind::Constructor,
        "__new__" | "__init_subclass__" | "__class_getitem__" => FunctionKind::Static,
        _ if method.is_marked(&["property", "cached_property", "abstractproperty", "getter"]) => FunctionKind::Getter,
        _ if method.is_marked(&["setter", "deleter"]) => FunctionKind::Setter,
        _ if method.is_marked(&["classmethod"]) => FunctionKind::Static,
        _ => FunctionKind::Method,
    };
    (kind, true)
}
