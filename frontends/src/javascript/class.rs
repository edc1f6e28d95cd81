//! Classes and interfaces.

use starlang_dl_ir::{
    self as ir, ClassId, Expr, ExprId, FunctionId, FunctionKind, Path, Span, Type, TypeId, VariableId,
};

use super::expression::unwrapped;
use super::function::{This, label};
use super::object::{key_name, member_name};
use super::scope::dotted;
use super::types::TypeName;
use super::{Field, Kind, Lowering, Node};

/// A part of an initializer.
#[derive(Clone, Copy)]
enum Step<'t> {
    /// Assigns the field with this index, from its definition.
    Assign(usize, Node<'t>),
    Run(Node<'t>),
}

impl<'t> Lowering<'t> {
    /// `outer` is the `export` around the class, which may hold its decorators, or else the class itself.
    pub(super) fn class_declaration(&mut self, node: Node<'t>, outer: Node<'t>) -> ExprId {
        let name = node.field(Field::Name);
        let variable = name.map(|name| self.declared(name));
        let (steps, class) = self.class(node, outer, name);
        let class = variable.map_or(class, |variable| self.ir.store(variable, class));
        self.ir.after(steps, class)
    }

    /// A class as a value. With no name of its own it takes `given_name`.
    pub(super) fn class_expression(&mut self, node: Node<'t>, outer: Node<'t>, given_name: Option<Node<'t>>) -> ExprId {
        self.with_own_name(node, |this| {
            let (steps, class) = this.class(node, outer, node.field(Field::Name).or(given_name));
            this.ir.value_after(steps, class, node.span())
        })
    }

    /// An interface is a class whose methods have no bodies, so that calls through it reach its implementations.
    pub(super) fn interface(&mut self, node: Node<'t>) -> ExprId {
        let name = node.field(Field::Name);
        let Some(TypeName::Interface(variable)) = name.and_then(|name| self.type_names.get(name.name())) else {
            return self.ir.unknown();
        };
        let (steps, class) = self.class(node, node, name);
        let class = self.ir.store(variable, class);
        self.ir.after(steps, class)
    }

    /// The code that runs where a class is defined, and the class.
    fn class(&mut self, node: Node<'t>, outer: Node<'t>, name: Option<Node<'t>>) -> (Vec<ExprId>, ExprId) {
        self.scoped(|this| {
            this.bind_type_parameters(node);
            let body = node.field(Field::Body);
            let members = body.map(|body| this.errors.open(body)).unwrap_or_default();
            let decorated = [outer].into_iter().filter(|outer| outer.span() != node.span()).chain([node]);
            let mut steps = Vec::new();
            for owner in decorated.clone().chain(body).chain(members.iter().copied()) {
                this.decorator_calls(owner, &mut steps);
            }
            let bases = this.bases(node, &mut steps);
            let keys = members.iter().flat_map(|member| member.fields(Field::Name));
            let keys = keys.filter(|&key| key.kind() == Kind::ComputedKey && key_name(key).is_none());
            steps.extend(keys.map(|key| this.required(key.first_part())));

            let decorators = decorated.flat_map(|owner| owner.children_of(Kind::Decorator));
            let (name, span) = label(name, node);
            let class = this.ir.enter_class(name, span, bases);
            this.ir.class(class).annotations = this.annotations(decorators.clone());
            this.members(class, &members, node.kind() == Kind::Interface);
            this.ir.leave_class();
            steps.extend(decorators.filter_map(|decorator| this.decorate(class, decorator)));
            (steps, this.ir.hidden(Expr::Class(class)))
        })
    }

    fn bases(&mut self, node: Node<'t>, steps: &mut Vec<ExprId>) -> Vec<TypeId> {
        let mut bases = Vec::new();
        for clause in node.children_of(Kind::Heritage).flat_map(Node::parts).chain(node.children_of(Kind::Implements)) {
            match clause.kind() {
                Kind::Implements => bases.extend(clause.parts().filter_map(|base| self.written_type(Some(base)))),
                Kind::Extends => bases.extend(clause.fields(Field::Value).map(|base| self.superclass(base, steps))),
                _ => bases.push(self.superclass(clause, steps)),
            }
        }
        bases
    }

    /// Any expression may be extended. One that is more than a name is kept in a temporary, which the type then names.
    fn superclass(&mut self, base: Node<'t>, steps: &mut Vec<ExprId>) -> TypeId {
        let path = match dotted(unwrapped(base)).filter(|parts| !matches!(parts[0].text(), "exports" | "module")) {
            Some(parts) => self.path(&parts),
            None => {
                let value = self.expression(base);
                let (saved, step) = self.ir.save(value);
                steps.push(step);
                Path { root: Some(saved), names: Vec::new(), scope: None }
            }
        };
        self.ir.intern(Type::Named(path, Vec::new()))
    }

    fn members(&mut self, class: ClassId, members: &[Node<'t>], is_interface: bool) {
        let (mut of_class, mut of_instance) = (Vec::new(), Vec::new());
        // TypeScript's grammar puts a method's decorators before it, and JavaScript's inside.
        let mut decorators = Vec::new();
        for &member in members {
            decorators.extend(member.children_of(Kind::Decorator));
            match member.kind() {
                Kind::Decorator => decorators.push(member),
                Kind::Method | Kind::AbstractMethod => self.method(class, member, decorators.drain(..)),
                Kind::MethodSignature if is_interface => self.method(class, member, decorators.drain(..)),
                Kind::FieldDefinition => {
                    let Some(name) = member.field(Field::Name) else { continue };
                    let field = self.declare_field(class, member, name, decorators.drain(..));
                    let steps = if is_static(member) { &mut of_class } else { &mut of_instance };
                    steps.extend(member.field(Field::Value).map(|_| Step::Assign(field, member)));
                }
                Kind::StaticBlock => of_class.extend(member.field(Field::Body).map(Step::Run)),
                kind if kind.is_erased() => {}
                // Statements that an error has cut off from their method.
                _ => of_instance.push(Step::Run(member)),
            }
        }
        self.ir.class(class).static_initializer = self.initializer(class, &of_class, true);
        self.ir.class(class).initializer = self.initializer(class, &of_instance, false);
    }

    pub(super) fn method(&mut self, class: ClassId, node: Node<'t>, decorators: impl Iterator<Item = Node<'t>>) {
        let (mut name, span) = label(node.field(Field::Name), node);
        let kind = method_kind(node);
        if kind == FunctionKind::Constructor {
            name = self.ir.class(class).name;
        }
        let method = self.function(node, (name, span), kind);
        self.ir.module.functions[method].annotations = self.annotations(decorators);
        self.ir.class(class).methods.push(method);
    }

    /// Gives the new field's index.
    fn declare_field(
        &mut self,
        class: ClassId,
        node: Node<'t>,
        name: Node<'t>,
        decorators: impl Iterator<Item = Node<'t>>,
    ) -> usize {
        let (ty, annotations) = (self.written_type(node.field(Field::Type)), self.annotations(decorators));
        let (name, span) = (member_name(name), name.span());
        let fields = &mut self.ir.class(class).fields;
        fields.push(ir::Field { name, span, ty, is_static: is_static(node), fixed_value: None, annotations });
        fields.len() - 1
    }

    /// Declares and assigns the field of `constructor(private name: Type)`.
    pub(super) fn parameter_property(&mut self, parameter: Node<'t>, name: Node<'t>, variable: VariableId) -> ExprId {
        if let Some(class) = self.ir.class_id() {
            self.declare_field(class, parameter, name, parameter.children_of(Kind::Decorator));
        }
        let value = self.ir.read(variable);
        let target = self.own_member(name, Span::HIDDEN);
        self.ir.assign(target, value, Span::HIDDEN)
    }

    fn initializer(&mut self, class: ClassId, steps: &[Step<'t>], is_static: bool) -> Option<FunctionId> {
        if steps.is_empty() {
            return None;
        }
        self.ir.enter_function(None, Span::HIDDEN, FunctionKind::Initializer);
        let this = if is_static { This::Class(class) } else { This::Receiver(self.ir.function_id()) };
        let steps: Vec<_> = self.with_this(this, |this| {
            this.this();
            steps.iter().map(|&step| this.initializer_step(class, step)).collect()
        });
        let body = self.ir.sequence(steps);
        Some(self.ir.leave_function(Some(body)))
    }

    fn initializer_step(&mut self, class: ClassId, step: Step<'t>) -> ExprId {
        match step {
            Step::Run(code) => self.scoped(|this| {
                this.hoist_vars(code, &[]);
                this.statement(code)
            }),
            Step::Assign(field, node) => {
                let (Some(name), Some(value)) = (node.field(Field::Name), node.field(Field::Value)) else {
                    return self.ir.unknown();
                };
                let value = self.value_named(value, name);
                // A constructor may still assign a `readonly` field of its instance.
                let is_fixed = is_static(node) && node.has(Kind::Readonly);
                self.ir.class(class).fields[field].fixed_value = is_fixed.then_some(value);
                let target = self.own_member(name, name.span());
                self.ir.assign(target, value, node.span())
            }
        }
    }

    fn own_member(&mut self, name: Node<'t>, span: Span) -> ExprId {
        let owner = self.this();
        let owner = self.ir.hidden(owner);
        self.ir.add(Expr::Member(owner, member_name(name)), span)
    }
}

fn is_static(member: Node) -> bool {
    member.has(Kind::Static) || member.has(Kind::StaticGet)
}

fn method_kind(method: Node) -> FunctionKind {
    if method.has(Kind::Get) || method.has(Kind::StaticGet) {
        FunctionKind::Getter
    } else if method.has(Kind::Set) {
        FunctionKind::Setter
    } else if is_static(method) {
        FunctionKind::Static
    } else if method.field(Field::Name).and_then(key_name).is_some_and(|name| name == "constructor") {
        FunctionKind::Constructor
    } else {
        FunctionKind::Method
    }
}
