//! Declared types, each of which is a class.
//!
//! A struct is one object with the structs that it embeds. They are its bases, and their own fields lead back to it.

use starlang_dl_ir::{self as ir, ClassId, Expr, ExprId, FunctionKind, Module, ParameterKind, Span, VariableId};

use super::types::{TypeName, base_name};
use super::{Field, Kind, Lowering, Node};

/// A field of a struct, as it is written.
#[derive(Clone, Copy)]
pub(super) struct StructField<'t> {
    pub(super) name: Node<'t>,
    pub(super) ty: Option<Node<'t>>,
    pub(super) is_embedded: bool,
}

pub(super) fn struct_fields(node: Node<'_>) -> impl Iterator<Item = StructField<'_>> {
    let declarations = node.first_part().into_iter().flat_map(|list| list.children_of(Kind::FieldDeclaration));
    declarations.flat_map(|declaration| {
        let ty = declaration.field(Field::Type);
        let is_embedded = declaration.field(Field::Name).is_none();
        let names = declaration.fields(Field::Name).chain(ty.filter(|_| is_embedded).and_then(base_name));
        names.map(move |name| StructField { name, ty, is_embedded })
    })
}

impl<'t> Lowering<'t> {
    pub(super) fn local_types(&mut self, declaration: Node<'t>) -> ExprId {
        for node in declaration.parts() {
            if let (Some(name), Some(definition)) = (node.field(Field::Name), node.field(Field::Type)) {
                let variable = self.ir.variable_of(Module::TOP_LEVEL, None);
                self.bind_type(name, TypeName::Declared { definition, local: Some(variable) });
                self.declare_class(node, variable, &[]);
            }
        }
        self.ir.unknown()
    }

    /// Makes the class of `type Name …`, which `variable` is to hold.
    pub(super) fn declare_class(&mut self, node: Node<'t>, variable: VariableId, methods: &[Node<'t>]) -> ClassId {
        let name = node.field(Field::Name);
        let class = self.ir.enter_class(name.map(Node::name), name.unwrap_or(node).span(), Vec::new());
        self.scoped(|this| {
            this.bind_type_parameters(node);
            node.field(Field::Type).into_iter().for_each(|definition| this.define(class, definition));
        });
        methods.iter().for_each(|&method| self.method(method));
        self.ir.leave_class();
        self.classes.push((variable, class));
        class
    }

    /// The variable that holds the class of a struct with no name. One with no fields needs none.
    pub(super) fn anonymous_struct(&mut self, node: Node<'t>) -> Option<VariableId> {
        struct_fields(node).next()?;
        if let Some(&variable) = self.anonymous_structs.get(&node.span()) {
            return Some(variable);
        }
        let variable = self.ir.variable_of(Module::TOP_LEVEL, None);
        self.anonymous_structs.insert(node.span(), variable);
        let class = self.ir.enter_class(None, node.span(), Vec::new());
        self.define(class, node);
        self.ir.leave_class();
        self.classes.push((variable, class));
        Some(variable)
    }

    fn define(&mut self, class: ClassId, definition: Node<'t>) {
        match definition.kind() {
            Kind::StructType => self.define_struct(class, definition),
            Kind::InterfaceType => {
                for member in definition.parts() {
                    match member.kind() {
                        Kind::MethodSignature => self.method(member),
                        _ => self.add_base(class, member),
                    }
                }
            }
            Kind::ArrayType | Kind::SliceType => {
                self.add_base(class, definition);
                self.list_constructor(class);
            }
            _ => self.add_base(class, definition),
        }
    }

    fn add_base(&mut self, class: ClassId, base: Node<'t>) {
        let base = self.written_type(Some(base));
        self.ir.class(class).bases.extend(base);
    }

    fn define_struct(&mut self, class: ClassId, definition: Node<'t>) {
        let mut embedded = Vec::new();
        for field in struct_fields(definition) {
            let (name, span, ty) = (field.name.name(), field.name.span(), self.written_type(field.ty));
            let declared = ir::Field { name, span, ty, is_static: false, fixed_value: None, annotations: Vec::new() };
            self.ir.class(class).fields.push(declared);
            if let Some(base) = ty.filter(|&ty| field.is_embedded && !self.is_scalar(ty)) {
                self.ir.class(class).bases.push(base);
                embedded.push(name);
            }
        }
        if embedded.is_empty() {
            return;
        }
        let receiver = self.enter_hidden_member(class, FunctionKind::Initializer);
        let link = |name| {
            let (object, value) = (self.ir.read(receiver), self.ir.read(receiver));
            let target = self.ir.hidden(Expr::Member(object, name));
            self.ir.assign(target, value, Span::HIDDEN)
        };
        let steps: Vec<_> = embedded.into_iter().map(link).collect();
        let body = self.ir.sequence(steps);
        self.ir.class(class).initializer = Some(self.ir.leave_function(Some(body)));
    }

    /// Other files take the literal `Names{a, b}` for a struct's, and so call the class.
    fn list_constructor(&mut self, class: ClassId) {
        let receiver = self.enter_hidden_member(class, FunctionKind::Constructor);
        let items = self.ir.temporary();
        self.ir.parameter(items, Span::HIDDEN, ParameterKind::Rest);
        let (list, items) = (self.ir.read(receiver), self.ir.read(items));
        let item = self.ir.hidden(Expr::Element(items));
        let body = self.ir.hidden(Expr::Append(list, item));
        self.ir.leave_method(Some(body));
    }

    /// Starts a function that is not in the file, and gives its receiver.
    fn enter_hidden_member(&mut self, class: ClassId, kind: FunctionKind) -> VariableId {
        let name = self.ir.class(class).name.filter(|_| kind == FunctionKind::Constructor);
        self.ir.enter_function(name, Span::HIDDEN, kind);
        let receiver = self.ir.temporary();
        self.ir.function().receiver = Some(receiver.local);
        receiver
    }
}
