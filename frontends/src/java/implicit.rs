//! The members that a class has without declaring them. All their code is hidden.

use rustc_hash::FxHashSet;
use starlang_dl_ir::{
    ClassId, CollectionKind, Entry, Expr, ExprId, Function, FunctionKind, Name, ParameterKind, Span, Type, TypeId,
    VariableId,
};

use super::class::Shape;
use super::{Field, Kind, Lowering, Namespace, Node};

/// A field, as its accessors and constructors see it.
#[derive(Clone, Copy)]
pub(super) struct Property {
    pub(super) name: Name,
    pub(super) ty: Option<TypeId>,
    pub(super) is_static: bool,
}

impl Property {
    pub(super) fn accessor_kind(self) -> FunctionKind {
        if self.is_static { FunctionKind::Static } else { FunctionKind::Method }
    }
}

impl<'t> Lowering<'t> {
    pub(super) fn implicit_members(&mut self, shape: Shape<'t>, node: Node<'t>, members: &[Node<'t>]) {
        match node.kind() {
            Kind::Record => self.record_members(shape, node),
            Kind::Enum => self.enum_members(shape, members),
            _ => {}
        }
        // Apex has no Lombok, and its exceptions inherit their constructors.
        if self.is_apex() {
            return;
        }
        self.lombok_members(shape, members);
        if shape.has_superclass && self.constructors(shape.class).next().is_none() {
            self.constructor(shape, &[]);
        }
    }

    fn record_members(&mut self, shape: Shape<'t>, record: Node<'t>) {
        let fields = self.ir.class(shape.class).fields.iter().filter(|field| !field.is_static);
        let components: Vec<_> = fields.map(|it| Property { name: it.name, ty: it.ty, is_static: false }).collect();
        let is_canonical =
            |parameters: Vec<Property>| parameters.iter().map(|it| it.ty).eq(components.iter().map(|it| it.ty));
        if !self.constructors(shape.class).any(is_canonical) {
            self.enter_constructor(shape.class);
            self.declare_parameters(record);
            let steps = self.store_parameters();
            self.leave_with(steps, None);
        }
        let declared = self.signatures(shape.class);
        for component in components.into_iter().filter(|component| !declared.contains(&(component.name, 0))) {
            self.getter(component.name, component);
        }
    }

    /// `values()` and `valueOf(name)`.
    fn enum_members(&mut self, shape: Shape<'t>, members: &[Node<'t>]) {
        let constants = members.iter().filter(|member| member.kind() == Kind::EnumConstant);
        let names: Vec<_> =
            constants.filter_map(|it| Some(self.spelled(it.field(Field::Name)?, Namespace::Field))).collect();
        let all = |this: &mut Self| {
            let items = names.iter().map(|&name| Entry::Item(this.own_field(name, Span::HIDDEN))).collect();
            this.ir.hidden(Expr::Collection(CollectionKind::List, items))
        };
        let ty = self.own_type(shape);

        let array = self.ir.intern(Type::Array(ty));
        self.enter_implicit("values".into(), FunctionKind::Static, Some(array));
        let values = all(self);
        self.leave_with(Vec::new(), Some(values));

        self.enter_implicit("valueOf".into(), FunctionKind::Static, Some(ty));
        let text = self.ir.module.language.conventions().text_type;
        let name = Property { name: "name".into(), ty: Some(self.type_named(text)), is_static: false };
        self.parameter_for(name);
        let values = all(self);
        let any = self.ir.hidden(Expr::Element(values));
        self.leave_with(Vec::new(), Some(any));
    }

    /// The name and the number of parameters of each method so far.
    pub(super) fn signatures(&self, class: ClassId) -> FxHashSet<(Name, usize)> {
        let module = &self.ir.module;
        let methods = module.classes[class].methods.iter().map(|&method| &module.functions[method]);
        methods.filter_map(|method| Some((method.name?, method.parameters.len()))).collect()
    }

    /// The parameters of each constructor so far.
    pub(super) fn constructors(&self, class: ClassId) -> impl Iterator<Item = Vec<Property>> {
        let module = &self.ir.module;
        let methods = module.classes[class].methods.iter().map(|&method| &module.functions[method]);
        methods.filter(|method| method.kind == FunctionKind::Constructor).map(properties)
    }

    pub(super) fn getter(&mut self, name: Name, property: Property) {
        self.enter_implicit(name, property.accessor_kind(), property.ty);
        let value = self.own_field(property.name, Span::HIDDEN);
        self.leave_with(Vec::new(), Some(value));
    }

    /// A setter, which returns its receiver if it has a `result` type.
    pub(super) fn setter(&mut self, name: Name, property: Property, result: Option<TypeId>) {
        self.enter_implicit(name, property.accessor_kind(), result);
        self.parameter_for(property);
        let steps = self.store_parameters();
        let this = result.and(self.receiver()).map(|this| self.ir.read(this));
        self.leave_with(steps, this);
    }

    /// A constructor that takes and stores each of `properties`.
    pub(super) fn constructor(&mut self, shape: Shape<'t>, properties: &[Property]) {
        self.enter_constructor(shape.class);
        properties.iter().for_each(|&property| self.parameter_for(property));
        let steps = self.implicit_super(shape).into_iter().chain(self.store_parameters()).collect();
        self.leave_with(steps, None);
    }

    /// Assigns each parameter of the current function to the field of its name.
    pub(super) fn store_parameters(&mut self) -> Vec<ExprId> {
        let function = self.ir.function_id();
        let locals: Vec<_> = self.ir.function().parameters.iter().map(|parameter| parameter.variable).collect();
        let store = |local| {
            let variable = VariableId { function, local };
            let target = self.own_field(self.ir.module.variable(variable).name?, Span::HIDDEN);
            let value = self.ir.read(variable);
            Some(self.ir.assign(target, value, Span::HIDDEN))
        };
        locals.into_iter().filter_map(store).collect()
    }

    fn parameter_for(&mut self, property: Property) {
        let variable = self.ir.declare(property.name, property.ty);
        self.ir.parameter(variable, Span::HIDDEN, ParameterKind::Single);
    }

    fn enter_constructor(&mut self, class: ClassId) {
        let name = self.ir.class(class).name;
        self.enter_member(name, Span::HIDDEN, FunctionKind::Constructor);
    }

    pub(super) fn enter_implicit(&mut self, name: Name, kind: FunctionKind, result: Option<TypeId>) {
        self.enter_member(Some(name), Span::HIDDEN, kind);
        self.ir.function().result = result;
    }

    /// Ends a method that runs `steps` and returns `result`.
    pub(super) fn leave_with(&mut self, mut steps: Vec<ExprId>, result: Option<ExprId>) {
        steps.extend(result.map(|result| self.ir.hidden(Expr::Return(Some(result)))));
        let body = self.ir.sequence(steps);
        self.ir.leave_method(Some(body));
    }
}

/// The parameters of a function, as the fields that they would fill.
pub(super) fn properties(function: &Function) -> Vec<Property> {
    let variables = function.parameters.iter().map(|parameter| &function.variables[parameter.variable]);
    variables
        .filter_map(|variable| Some(Property { name: variable.name?, ty: variable.ty, is_static: false }))
        .collect()
}
