//! Fields, and the code that initializes them.

use starlang_dl_ir::{self as ir, CallKind, Expr, ExprId, FunctionId, FunctionKind, Name, Span, Type, TypeId};

use super::apex::storage;
use super::class::Shape;
use super::method::parameters;
use super::types::type_in;
use super::{Field, Kind, Lowering, Namespace, Node, has_modifier};

/// A part of an initializer.
enum Step<'t> {
    /// Assigns the field with this index, from its declarator or enumeration constant.
    Assign {
        field: usize,
        declarator: Node<'t>,
        is_fixed: bool,
    },
    Run(Node<'t>),
}

impl<'t> Lowering<'t> {
    /// Declares the fields of a class, and builds its two initializers.
    pub(super) fn fields(&mut self, shape: Shape<'t>, members: &[Node<'t>]) {
        for (component, declarator) in shape.record.into_iter().flat_map(parameters) {
            let mut ty = self.declared_type(type_in(component), declarator);
            if component.kind() == Kind::RestParameter {
                ty = ty.map(|element| self.ir.intern(Type::Array(element)));
            }
            self.declare_field(shape, component, declarator, ty, false);
        }
        let (mut of_class, mut of_instance) = (Vec::new(), Vec::new());
        for &member in members {
            match member.kind() {
                Kind::FieldDeclaration => {
                    let is_static = shape.is_interface || has_modifier(member, "static");
                    let steps = self.field_declaration(shape, member, is_static);
                    if is_static { &mut of_class } else { &mut of_instance }.extend(steps);
                }
                Kind::EnumConstant => {
                    let ty = self.own_type(shape);
                    let field = self.declare_field(shape, member, member, Some(ty), true);
                    of_class.extend(field.map(|field| Step::Assign { field, declarator: member, is_fixed: true }));
                }
                Kind::StaticInitializer => of_class.extend(member.child(Kind::Block).map(Step::Run)),
                kind if kind.declares_class() || kind.declares_method() => {}
                // A block, or statements that an error has cut off from their method.
                _ => of_instance.push(Step::Run(member)),
            }
        }
        self.ir.class(shape.class).static_initializer = self.initializer(shape, &of_class, true);
        self.ir.class(shape.class).initializer = self.initializer(shape, &of_instance, false);
    }

    fn field_declaration(&mut self, shape: Shape<'t>, node: Node<'t>, is_static: bool) -> Vec<Step<'t>> {
        let is_fixed = shape.is_interface || has_modifier(node, "final");
        let base = node.field(Field::Type);
        let declare = |declarator: Node<'t>| {
            let ty = self.declared_type(base, declarator);
            let field = self.declare_field(shape, node, declarator, ty, is_static)?;
            declarator.field(Field::Value).map(|_| Step::Assign { field, declarator, is_fixed })
        };
        declarators(node).filter_map(declare).collect()
    }

    /// Gives the new field's index.
    fn declare_field(
        &mut self,
        shape: Shape<'t>,
        declaration: Node<'t>,
        declarator: Node<'t>,
        ty: Option<TypeId>,
        is_static: bool,
    ) -> Option<usize> {
        let written = declarator.field(Field::Name)?;
        let (name, span) = (storage(declaration, self.spelled(written, Namespace::Field)), written.span());
        // Inside a local class, a field comes before a variable from outside.
        self.ir.variables.hide(name);
        let mut annotations =
            declaration.child(Kind::Modifiers).map_or_else(Vec::new, |_| self.annotations(declaration));
        annotations.extend(self.bound_field(declaration));
        let fields = &mut self.ir.class(shape.class).fields;
        fields.push(ir::Field { name, span, ty, is_static, fixed_value: None, annotations });
        Some(fields.len() - 1)
    }

    fn initializer(&mut self, shape: Shape<'t>, steps: &[Step<'t>], is_static: bool) -> Option<FunctionId> {
        if steps.is_empty() {
            return None;
        }
        self.ir.enter_function(None, Span::HIDDEN, FunctionKind::Initializer);
        if !is_static {
            self.declare_this();
        }
        let lower = |step: &Step<'t>| match *step {
            Step::Assign { field, declarator, is_fixed } => self.initialize_field(shape, field, declarator, is_fixed),
            Step::Run(code) => self.statement(code),
        };
        let steps: Vec<_> = steps.iter().map(lower).collect();
        let body = self.ir.sequence(steps);
        Some(self.ir.leave_function(Some(body)))
    }

    fn initialize_field(&mut self, shape: Shape<'t>, index: usize, declarator: Node<'t>, is_fixed: bool) -> ExprId {
        let value = match declarator.kind() {
            Kind::EnumConstant => self.enum_constant(shape, declarator),
            _ => self.full_expression(declarator.field(Field::Value)),
        };
        let field = &mut self.ir.class(shape.class).fields[index];
        field.fixed_value = is_fixed.then_some(value);
        let (name, span) = (field.name, field.span);
        let target = self.own_field(name, span);
        self.ir.assign(target, value, declarator.span())
    }

    fn enum_constant(&mut self, shape: Shape<'t>, node: Node<'t>) -> ExprId {
        let callee = match node.field(Field::Body) {
            Some(body) => {
                let base = self.own_type(shape);
                self.anonymous_class(base, body)
            }
            None => self.ir.hidden(Expr::Class(shape.class)),
        };
        let arguments = self.arguments(node);
        self.ir.call(CallKind::New, callee, arguments, node.span())
    }

    /// A field of `this`, or in static code of the current class.
    pub(super) fn own_field(&mut self, name: Name, span: Span) -> ExprId {
        let owner = self.receiver().map(Expr::Variable).or(self.ir.class_id().map(Expr::Class));
        let owner = self.ir.hidden(owner.unwrap_or(Expr::Unknown));
        self.ir.add(Expr::Member(owner, name), span)
    }

    /// The type of a class, as its own members would write it.
    pub(super) fn own_type(&mut self, shape: Shape<'t>) -> TypeId {
        match self.ir.class(shape.class).name {
            Some(name) => self.type_named(&name),
            None => self.ir.intern(Type::Unknown),
        }
    }
}

pub(super) fn declarators(declaration: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    declaration.children_of(Kind::Declarator)
}
