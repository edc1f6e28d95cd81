//! The nodes of declarations: the function, its parameters, and for a top level the module's classes.

use starlang_dl_ir::{Expr, LocalId, ParameterKind, Span, join};

use super::Flow;
use super::heap::{CellId, Origin};
use super::place::Update;
use super::value::{Shape, Value};
use crate::graph::{Local, Relation, Trait};
use crate::models::{Effect, Moment, Root, Step};
use crate::program::{ClassRef, FieldRef, VariableRef};
use crate::resolve::Marker;

impl Flow<'_> {
    pub(super) fn declare(&mut self) {
        let ir = self.ir;
        let is_written = ir.parent.is_some() && ir.kind != starlang_dl_ir::FunctionKind::Initializer;
        self.fragment.node(if is_written { ir.span } else { Span::HIDDEN });
        self.fragment.hidden();
        self.fragment.node(ir.explicit_receiver.unwrap_or(Span::HIDDEN));
        for span in ir.parameters.iter().map(|parameter| parameter.span) {
            self.fragment.node(span);
        }
        if ir.parent.is_none() {
            return self.declare_classes();
        }
        self.fragment.mark(Local::DECLARATION, Trait::Function);
        self.fragment.mark(Local::RESULT, Trait::Exit);
        self.program.qualified_name(self.id).into_iter().for_each(|name| self.fragment.name(Local::DECLARATION, name));
        if let (Some(_), Some(class)) = (self.program.functions[self.id].owner, ir.class) {
            let class = (self.unit.top_level(), Local::formal(1 + class.index()));
            self.fragment.links.push((Relation::MemberOf, (self.id, Local::DECLARATION), class));
        }
        self.facts.markers.iter().for_each(|marker| self.annotate(Local::DECLARATION, marker, marker.span));
        if let Some(receiver) = ir.receiver {
            self.receive(0, receiver);
            if ir.explicit_receiver.is_some() {
                self.fragment.edge(Relation::SelfParameter, Local::formal(0), Local::DECLARATION);
            }
        }
        (0..ir.parameters.len()).for_each(|index| self.declare_parameter(index));
    }

    fn receive(&mut self, position: usize, local: LocalId) {
        let (node, variable, cell) = (Local::formal(position), &self.ir.variables[local], CellId::local(local));
        let object = self.heap.allocate(Origin::Parameter(position));
        self.heap.objects[object].entry = Some(node);
        // The declared type of a rest parameter may be that of its elements.
        let is_rest = position > 0 && self.ir.parameters[position - 1].kind == ParameterKind::Rest;
        let shape =
            Shape::from(object).declared(self.resolved.headers.scalar(self.unit.id, variable.ty).filter(|_| !is_rest));
        if shape.is_numeric() {
            self.fragment.mark(node, Trait::Numeric);
        }
        if let Some(name) = variable.name {
            self.fragment.mark(node, Trait::Identifier);
            self.fragment.name(node, name);
        }
        // Nested functions read the fields of a receiver through their callers, or else through its class.
        if position == 0 && !self.program.usage(VariableRef { function: self.id, local }).shared {
            self.heap.objects[object].home = Some(cell);
            self.state.set(cell, Value::new(node.into(), shape));
        } else {
            self.write(cell, Value::new(node.into(), shape), Update::Replace);
        }
    }

    fn declare_parameter(&mut self, index: usize) {
        let (parameter, node) = (&self.ir.parameters[index], Local::formal(index + 1));
        self.receive(index + 1, parameter.variable);
        for relation in [Relation::Parameter].into_iter().chain(Relation::parameter(index)) {
            self.fragment.edge(relation, node, Local::DECLARATION);
        }
        let own = self.facts.parameter_markers.iter().filter(|&&(at, _)| at == index).map(|(_, marker)| marker);
        own.clone().for_each(|marker| self.annotate(node, marker, marker.span));

        // "Every parameter" leaves out those that the framework fills with its own objects, and those that say more.
        let ty = self.ir.variables[parameter.variable].ty;
        let is_data = !ty.is_some_and(|ty| self.resolved.headers.is_library_object(self.unit, ty))
            && own.into_iter().all(|marker| marker.models.is_empty());
        self.cast_by_markers(node, |steps| match *steps {
            [Step::Parameter(at)] => at.map_or(is_data, |at| at == index),
            _ => false,
        });
        if let Some(default) = parameter.default {
            self.declare_default(index, default);
        }
    }

    fn declare_default(&mut self, index: usize, default: starlang_dl_ir::ExprId) {
        let value = self.expr(default);
        let Some(node) = self.node_of(value.front) else { return };
        self.fragment.defaults.push((node, index));
        if self.unit.conventions.defaults_evaluated_once {
            self.fragment.edge(Relation::DefaultOf, node, Local::DECLARATION);
        }
        if !matches!(self.ir.exprs[default], Expr::Literal(_)) {
            let contents = self.contents(&value.shape);
            let held = self.relay(Relation::Derive, contents);
            self.fragment.defaults.push((held, index));
        }
    }

    /// Gives a node the roles that the function's markers give to a part of it.
    pub(super) fn cast_by_markers(&mut self, node: Local, is_meant: impl Fn(&[Step]) -> bool) {
        for effect in self.facts.markers.iter().flat_map(|marker| &marker.models).flat_map(|model| model.effects()) {
            if let Effect::Role(port, role, Moment::During) = effect
                && port.root == Root::Declared
                && is_meant(&port.steps)
            {
                self.cast_as(node, *role);
            }
        }
    }

    fn annotate(&mut self, node: Local, marker: &Marker, span: Span) {
        if !marker.names.is_empty() {
            let annotation = self.fragment.node(span);
            marker.names.iter().for_each(|&name| self.fragment.name(annotation, name));
            self.fragment.edge(Relation::Annotated, node, annotation);
        }
        for effect in marker.models.iter().flat_map(|model| model.effects()) {
            if let Effect::Role(port, role, Moment::During) = effect
                && port.is(Root::Declared)
            {
                self.cast_as(node, *role);
            }
        }
    }

    /// Gives a node the annotations of a field, as written at the declaration or else hidden.
    pub(super) fn annotate_as_field(&mut self, node: Local, field: FieldRef, is_declaration: bool) {
        for (_, marker) in self.resolved.markers[field.class].fields.iter().filter(|&&(index, _)| index == field.index)
        {
            self.annotate(node, marker, if is_declaration { marker.span } else { Span::HIDDEN });
        }
    }

    fn declare_classes(&mut self) {
        let classes = &self.unit.ir.classes;
        let nodes: Vec<Local> = classes.iter().map(|class| self.fragment.node(class.span)).collect();
        for (id, node) in classes.indices().zip(nodes) {
            self.declare_class(self.unit.class(id), node);
        }
    }

    fn declare_class(&mut self, class: ClassRef, node: Local) {
        let info = &self.program.classes[class];
        self.fragment.mark(node, Trait::Class);
        info.qualified_name.into_iter().for_each(|name| self.fragment.name(node, name));
        self.resolved.markers[class].own.iter().for_each(|marker| self.annotate(node, marker, marker.span));
        for (index, field) in info.ir.fields.iter().enumerate() {
            let declaration = self.fragment.node(field.span);
            self.fragment.mark(declaration, Trait::Identifier);
            self.fragment.name(declaration, join(info.qualified_name.unwrap_or_default(), field.name));
            self.fragment.edge(Relation::MemberOf, declaration, node);
            self.annotate_as_field(declaration, FieldRef { class, index }, true);
        }
    }
}
