//! Structs, unions and classes.

use std::mem;

use starlang_dl_ir::{
    self as ir, ClassId, Expr, FunctionId, FunctionKind, Name, ParameterKind, Path, Span, Type, intern, join,
};

use super::declarator::Declarator;
use super::statement::branches;
use super::symbol::split;
use super::types::{Base, Form};
use super::{Body, Field, Kind, Lowering, Node, has_specifier};
use crate::builder::Descent;

#[derive(Clone, Copy)]
pub(super) struct Owner<'t> {
    pub(super) class: ClassId,
    /// `None` for a method that is defined outside of its class.
    pub(super) declaration: Option<Node<'t>>,
}

impl<'t> Lowering<'t> {
    pub(super) fn class(&mut self, node: Node<'t>) -> Form {
        let written = node.field(Field::Name);
        let name = written.map(|name| self.path(name));
        let is_global = self.ir.function().parent.is_none();
        let variable = match name {
            Some(name) if is_global && self.file.is_cpp => self.define(name, self.header_linkage()),
            _ => self.ir.variable_of(self.ir.function_id(), name),
        };
        let ty = self.ir.intern(Type::Named(Path { root: Some(variable), names: Vec::new(), scope: None }, Vec::new()));
        let form = Form::of(Base::Record, Some(ty));
        let full = join(self.prefix, name.unwrap_or_default());
        if let Some(name) = name {
            self.type_names.bind(join(self.prefix, self.tag(name)), form);
        }
        let bases = bases(node).filter_map(|base| self.specifier(base).named).collect();
        let class = self.ir.enter_class(name.map(|name| split(name).1), written.unwrap_or(node).span(), bases);
        if self.ir.class(class).outer.is_none() {
            self.ir.class(class).namespace = name.map(|_| split(full).0).filter(|it| !it.is_empty());
        }
        if name.is_some() && is_global {
            self.symbols.classes.insert(full, class);
        }
        // In C, what a struct declares inside it is not its own.
        let prefix = if self.file.is_cpp && name.is_some() { full } else { self.prefix };
        let outer =
            (mem::replace(&mut self.prefix, prefix), self.owner.replace(Owner { class, declaration: Some(node) }));
        let mut values = Vec::new();
        self.members_of(node, class, &mut values);
        self.field_values(class, values);
        (self.prefix, self.owner) = outer;
        self.ir.leave_class();
        if !self.file.is_cpp {
            self.ir.class(class).outer = None;
        }
        self.symbols.records.insert(ty, class);
        self.set_up(variable, Expr::Class(class));
        form
    }

    fn members_of(&mut self, node: Node<'t>, class: ClassId, values: &mut Vec<Declarator<'t>>) {
        let first = self.ir.class(class).fields.len();
        node.fields(Field::Body).for_each(|body| self.members(body, class, values));
        if node.kind() == Kind::Union {
            self.overlay(class, first);
        }
    }

    fn members(&mut self, list: Node<'t>, class: ClassId, values: &mut Vec<Declarator<'t>>) {
        for member in self.contents(list) {
            self.nested(|this| this.member(member, class, values));
        }
    }

    /// Adds the fields that have a first value to `values`.
    fn member(&mut self, node: Node<'t>, class: ClassId, values: &mut Vec<Declarator<'t>>) {
        let is_nameless = |ty: &Node| {
            matches!(ty.kind(), Kind::Struct | Kind::Union)
                && ty.field(Field::Name).or(node.field(Field::Declarator)).is_none()
        };
        let is_global = self.ir.function().parent.is_none();
        match node.kind() {
            Kind::Conditional => branches(node).for_each(|branch| self.members(branch, class, values)),
            Kind::Template => {
                self.bind_type_parameters(node);
                self.members(node, class, values);
            }
            Kind::Friend => node.children_of(Kind::Function).for_each(|function| {
                let lowered = self.local_function(function);
                self.body.setup.push(lowered);
            }),
            Kind::Declaration if let Some(ty) = node.field(Field::Type).filter(is_nameless) => {
                self.members_of(ty, class, values);
            }
            Kind::Declaration if is_global && has_specifier(node, "static") && !declares_function(node) => {
                let mut steps = Vec::new();
                self.global_declaration(node, &mut steps);
                self.body.setup.extend(steps);
            }
            Kind::Declaration | Kind::Function => {
                for declarator in self.declarators(node) {
                    self.declared_member(node, declarator, class);
                    values.extend(declarator.value.filter(|_| declarator.function.is_none()).map(|_| declarator));
                }
            }
            kind if kind.declares_types() => self.type_declaration(node),
            _ => {}
        }
    }

    fn declared_member(&mut self, node: Node<'t>, declarator: Declarator<'t>, class: ClassId) {
        let Some(written) = declarator.name else { return };
        let name = split(self.path(written)).1;
        if declarator.function.is_some() || node.kind() == Kind::Function {
            self.method(node, declarator, name);
            self.ir.class(class).is_partial |= self.file.is_header && node.kind() == Kind::Declaration;
            return;
        }
        let ty = self.ir_type(declarator.form);
        let field =
            ir::Field { name, span: written.span(), ty, is_static: false, fixed_value: None, annotations: Vec::new() };
        self.ir.class(class).fields.push(field);
        if self.file.is_cpp && self.ir.class(class).name.is_some() {
            let symbol = self.declare_symbol(name);
            (symbol.form, symbol.is_member) = (Some(declarator.form), true);
        }
    }

    fn field_values(&mut self, class: ClassId, values: Vec<Declarator<'t>>) {
        if values.is_empty() {
            return;
        }
        self.enter_function(None, Span::HIDDEN, FunctionKind::Initializer);
        let body = self.within(Body::default(), |this| {
            let mut steps = Vec::new();
            for (name, field) in values.iter().filter_map(|field| Some((field.name?, field))) {
                let value = this.initial_value(field.form, field.value, name.span());
                let target = this.own_field(name.name(), name.span());
                steps.push(this.ir.assign(target, value, name.span()));
            }
            this.ir.sequence(steps)
        });
        self.ir.class(class).initializer = Some(self.ir.leave_function(Some(body)));
    }

    fn own_field(&mut self, name: Name, span: Span) -> ir::ExprId {
        let this = self.ir.name(intern("this"), Span::HIDDEN);
        self.ir.add(Expr::Member(this, name), span)
    }

    /// Makes the fields from `first` on accessors of one field, as the members of a union are.
    fn overlay(&mut self, class: ClassId, first: usize) {
        let members = self.ir.class(class).fields.split_off(first);
        let Some(member) = members.first() else { return };
        let shared = intern(&format!("#{}", member.name));
        self.ir.class(class).fields.push(ir::Field { name: shared, span: Span::HIDDEN, ty: None, ..member.clone() });
        for member in members {
            self.enter_function(Some(member.name), Span::HIDDEN, FunctionKind::Getter);
            self.ir.function().result = member.ty;
            let value = self.own_field(shared, Span::HIDDEN);
            let body = self.ir.hidden(Expr::Return(Some(value)));
            self.ir.leave_method(Some(body));

            self.enter_function(Some(member.name), Span::HIDDEN, FunctionKind::Setter);
            let parameter = self.ir.temporary();
            self.ir.parameter(parameter, Span::HIDDEN, ParameterKind::Single);
            let (value, target) = (self.ir.read(parameter), self.own_field(shared, Span::HIDDEN));
            let body = self.ir.assign(target, value, Span::HIDDEN);
            self.ir.leave_method(Some(body));
        }
    }

    /// Defines a method whose name is qualified by its class.
    pub(super) fn method_outside(&mut self, node: Node<'t>, declarator: Declarator<'t>, name: Name) {
        let (qualifiers, name) = split(name);
        let known = self.meanings(self.prefix, qualifiers).find_map(|it| Some((it, *self.symbols.classes.get(&it)?)));
        let (full, class) = known.unwrap_or_else(|| self.part_of(qualifiers));
        let outer = (mem::replace(&mut self.prefix, full), self.owner.replace(Owner { class, declaration: None }));
        if let Some(method) = self.method(node, declarator, name) {
            for function in self.ir.module.functions.iter_mut().skip(method.index()) {
                function.class.get_or_insert(class);
            }
            self.replace_prototype(class, method);
        }
        (self.prefix, self.owner) = outer;
    }

    /// A new part of a class that another file declares. Outside any namespace, that lies in one that the file uses.
    fn part_of(&mut self, name: Name) -> (Name, ClassId) {
        let used = self.used_namespaces().find(|used| used.split('.').next() != Some("std"));
        let namespace = used.filter(|_| self.prefix.is_empty() && !name.contains('.')).unwrap_or(self.prefix);
        let full = join(namespace, name);
        let (namespace, name) = split(full);
        let id = self.ir.enter_class(Some(name), Span::HIDDEN, Vec::new());
        self.ir.leave_class();
        let class = self.ir.class(id);
        (class.namespace, class.is_partial) = (Some(namespace).filter(|it| !it.is_empty()), true);
        self.symbols.classes.insert(full, id);
        (full, id)
    }

    /// A definition takes the place of its prototype, and the arguments that this lets callers leave out.
    fn replace_prototype(&mut self, class: ClassId, method: FunctionId) {
        let ir::Module { classes, functions, .. } = &mut self.ir.module;
        let signature = |id: FunctionId| (functions[id].name, functions[id].parameters.len());
        let is_prototype =
            |&other: &FunctionId| functions[other].body.is_none() && signature(other) == signature(method);
        let Some(index) = classes[class].methods.iter().position(is_prototype) else { return };
        let prototype = classes[class].methods.remove(index);
        for index in 0..functions[method].parameters.len() {
            if functions[prototype].parameters[index].default.is_some() {
                let function = &mut functions[method];
                function.spans.push(Span::HIDDEN);
                function.parameters[index].default = Some(function.exprs.push(Expr::Unknown));
            }
        }
    }

    /// Whether a name is that of a base. Where the class is not in sight, fields are taken to start in lower case.
    pub(super) fn is_base(&self, owner: Owner<'t>, name: Name) -> bool {
        match owner.declaration {
            Some(class) => bases(class).any(|base| split(self.path(base)).1 == split(name).1),
            None => self.form_of_name(name).is_none() && (name.contains('.') || name.starts_with(char::is_uppercase)),
        }
    }
}

fn bases(class: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    class.children_of(Kind::Bases).flat_map(Node::parts).filter(|base| base.kind().is_name())
}

fn declares_function(declaration: Node) -> bool {
    let mut parts = declaration.fields(Field::Declarator).flat_map(|it| it.descendants().chain([it]));
    parts.any(|part| part.kind() == Kind::FunctionDeclarator)
}
