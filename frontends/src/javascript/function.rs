//! Functions, their parameters, `this` and `arguments`, and how they return.

use std::mem;

use starlang_dl_ir::{ClassId, Entry, Expr, ExprId, FunctionId, FunctionKind, Name, ParameterKind, Span, VariableId};

use super::object::member_name;
use super::pattern::bound_names;
use super::{Field, Kind, Lowering, Node};
use crate::builder::LoopParts;

/// What the code of a function, and of the arrows in it, gets from that function.
#[derive(Default)]
pub(super) struct Context {
    this: This,
    /// Made on first use.
    arguments: Option<VariableId>,
    /// Whether the innermost function, arrow or not, is a generator.
    is_generator: bool,
}

#[derive(Default, Clone, Copy)]
pub(super) enum This {
    #[default]
    Unknown,
    /// The receiver of this function.
    Receiver(FunctionId),
    Class(ClassId),
}

impl<'t> Lowering<'t> {
    pub(super) fn function_declaration(&mut self, node: Node<'t>) -> ExprId {
        let Some(name) = node.field(Field::Name) else { return self.function_expression(node, None) };
        let variable = self.declared(name);
        let function = self.function(node, label(Some(name), node), FunctionKind::Plain);
        let function = self.ir.hidden(Expr::Function(function));
        self.ir.store(variable, function)
    }

    /// A function as a value. With no name of its own it takes `given_name`.
    pub(super) fn function_expression(&mut self, node: Node<'t>, given_name: Option<Node<'t>>) -> ExprId {
        let own_name = node.field(Field::Name);
        self.with_own_name(node, |this| {
            let function = this.function(node, label(own_name.or(given_name), node), FunctionKind::Plain);
            this.ir.add(Expr::Function(function), node.span())
        })
    }

    /// Lowers a function or class expression, and keeps it in a variable if it refers to itself by its own name.
    pub(super) fn with_own_name(&mut self, node: Node<'t>, lower: impl FnOnce(&mut Self) -> ExprId) -> ExprId {
        let is_used = |name: &Node| {
            let mut inside = node.descendants().filter(|used| used.span() != name.span());
            inside.any(|used| used.kind() == Kind::Identifier && used.text() == name.text())
        };
        let Some(name) = node.field(Field::Name).filter(|name| node.kind() != Kind::Method && is_used(name)) else {
            return lower(self);
        };
        self.scoped(|this| {
            let variable = this.ir.declare(name.name(), None);
            let value = lower(this);
            this.ir.initialize(variable, Span::HIDDEN, value, node.span())
        })
    }

    /// Lowers any kind of function, or the signature of one.
    pub(super) fn function(&mut self, node: Node<'t>, label: (Option<Name>, Span), kind: FunctionKind) -> FunctionId {
        self.scoped(|this| {
            this.bind_type_parameters(node);
            this.ir.enter_function(label.0, label.1, kind);
            let body = if node.kind() == Kind::Arrow {
                let was_generator = mem::take(&mut this.context.is_generator);
                let body = this.signature_and_body(node);
                this.context.is_generator = was_generator;
                body
            } else {
                this.with_this(This::Receiver(this.ir.function_id()), |this| this.own_body(node, kind))
            };
            this.ir.leave_function(body)
        })
    }

    pub(super) fn with_this<T>(&mut self, this: This, lower: impl FnOnce(&mut Self) -> T) -> T {
        let outer = mem::replace(&mut self.context, Context { this, ..Context::default() });
        let lowered = lower(self);
        self.context = outer;
        lowered
    }

    /// The body of a function that has its own `this` and `arguments`.
    fn own_body(&mut self, node: Node<'t>, kind: FunctionKind) -> Option<ExprId> {
        self.context.is_generator = node.has(Kind::Star);
        if kind != FunctionKind::Plain {
            self.this();
        }
        let body = self.signature_and_body(node)?;
        let steps = self.context.arguments.map(|list| self.collect_arguments(list)).into_iter().collect();
        let body = self.ir.after(steps, body);
        Some(self.ir.generator_body(body))
    }

    fn signature_and_body(&mut self, node: Node<'t>) -> Option<ExprId> {
        self.ir.function().result = self.written_type(node.field(Field::ReturnType));
        let names: Vec<_> = parameters(node).flat_map(bound_names).collect();
        for name in &names {
            self.ir.declare(name.name(), None);
        }
        let mut steps = Vec::new();
        parameters(node).for_each(|parameter| self.parameter(parameter, &mut steps));
        let body = node.field(Field::Body)?;
        let body = if body.kind() == Kind::Block {
            self.hoist_vars(body, &names);
            self.statement(body)
        } else {
            let result = self.expression(body);
            self.ir.add(Expr::Return(Some(result)), body.span())
        };
        Some(self.ir.after(steps, body))
    }

    /// Adds a parameter to the current function, and to `steps` what has to happen to it at the start.
    fn parameter(&mut self, node: Node<'t>, steps: &mut Vec<ExprId>) {
        let (pattern, default) = match node.kind() {
            Kind::Parameter => (node.field(Field::Pattern), node.field(Field::Value)),
            Kind::DefaultPattern => (node.field(Field::Left), node.field(Field::Right)),
            _ => (Some(node), None),
        };
        let (pattern, kind) = match pattern {
            Some(rest) if rest.kind() == Kind::RestPattern => (rest.first_part(), ParameterKind::Rest),
            _ => (pattern, ParameterKind::Single),
        };
        let Some(pattern) = pattern else { return };
        let ty = self.written_type(node.field(Field::Type));
        if pattern.kind() == Kind::This {
            if let (Some(_), Expr::Variable(receiver)) = (ty, self.this()) {
                self.ir.module.functions[receiver.function].variables[receiver.local].ty = ty;
            }
            self.ir.function().explicit_receiver = Some(pattern.span());
            return;
        }
        let default = default.map(|default| self.value_named(default, pattern));
        let variable = self.receiving(pattern, steps);
        self.ir.function().variables[variable.local].ty = ty;
        let annotations = self.annotations(node.children_of(Kind::Decorator));
        let parameter = self.ir.parameter(variable, pattern.span(), kind);
        (parameter.default, parameter.annotations) = (default, annotations);
        if self.ir.function().kind == FunctionKind::Constructor && is_property(node) {
            steps.push(self.parameter_property(node, pattern, variable));
        }
    }

    pub(super) fn this(&mut self) -> Expr {
        match self.context.this {
            This::Unknown => Expr::Unknown,
            This::Class(class) => Expr::Class(class),
            This::Receiver(function) => {
                let known = self.ir.module.functions[function].receiver;
                let local = known.unwrap_or_else(|| self.ir.variable_of(function, Some("this".into())).local);
                self.ir.module.functions[function].receiver = Some(local);
                Expr::Variable(VariableId { function, local })
            }
        }
    }

    pub(super) fn arguments_variable(&mut self) -> Option<VariableId> {
        let This::Receiver(function) = self.context.this else { return None };
        Some(*self.context.arguments.get_or_insert_with(|| self.ir.variable_of(function, Some("arguments".into()))))
    }

    /// Assigns `arguments` the list of the parameters, and of what a further one gathers.
    fn collect_arguments(&mut self, list: VariableId) -> ExprId {
        if self.ir.function().parameters.last().is_none_or(|last| last.kind != ParameterKind::Rest) {
            let rest = self.ir.temporary();
            self.ir.parameter(rest, Span::HIDDEN, ParameterKind::Rest);
        }
        let parameters: Vec<_> = self.ir.function().parameters.iter().map(|it| (it.variable, it.kind)).collect();
        let entries = parameters.into_iter().map(|(local, kind)| {
            let value = self.ir.read(VariableId { function: list.function, local });
            if kind == ParameterKind::Rest { Entry::Spread(value) } else { Entry::Item(value) }
        });
        let all = match *entries.collect::<Vec<_>>() {
            [Entry::Spread(only)] => only,
            ref several => self.list(several, Span::HIDDEN),
        };
        self.ir.store(list, all)
    }

    /// A generator's last `next()` gives what it returns, so that is yielded too.
    pub(super) fn return_statement(&mut self, node: Node<'t>) -> ExprId {
        let mut value = node.first_part().map(|value| self.expression(value));
        let last = value.take_if(|_| self.context.is_generator).map(|value| self.ir.yield_value(value, node.span()));
        let exit = self.ir.add(Expr::Return(value), node.span());
        self.ir.after(last.into_iter().collect(), exit)
    }

    pub(super) fn yield_expression(&mut self, node: Node<'t>) -> ExprId {
        let value = self.required(node.first_part());
        if !self.context.is_generator {
            return value;
        }
        let steps = if node.has(Kind::Star) {
            let (items, saving) = self.ir.save(value);
            self.ir.enter_loop();
            let items = self.ir.read(items);
            let item = self.ir.hidden(Expr::Element(items));
            let round = self.ir.yield_value(item, node.span());
            let parts = LoopParts { test: Some(self.ir.unknown()), ..LoopParts::default() };
            vec![saving, self.ir.leave_loop(round, parts, Span::HIDDEN)]
        } else {
            vec![self.ir.yield_value(value, node.span())]
        };
        let sent = self.ir.unknown();
        self.ir.value_after(steps, sent, node.span())
    }
}

/// The name of a function or a class, and its place.
pub(super) fn label(name: Option<Node>, whole: Node) -> (Option<Name>, Span) {
    (name.map(member_name), name.unwrap_or(whole).span())
}

pub(super) fn parameters(function: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    function.fields(Field::Parameter).chain(function.fields(Field::Parameters).flat_map(Node::parts))
}

/// Whether a constructor's parameter declares a field as well.
fn is_property(parameter: Node) -> bool {
    parameter.has(Kind::Accessibility) || parameter.has(Kind::Readonly)
}
