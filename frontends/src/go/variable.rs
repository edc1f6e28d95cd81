//! Variables and constants, and what their declarations show of their values.

use starlang_dl_ir::{CollectionKind, Constant, Entry, Expr, ExprId, Span, Type, TypeId, VariableId};

use super::assignment::Binding;
use super::operator::operator;
use super::survey::Sight;
use super::types::pointee;
use super::{Field, Kind, Lowering, Node, is_blank, listed, unparenthesized};

/// As much of a type as the meaning of `&`, `*` and `range` depends on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Unknown,
    /// A string, a number or a boolean.
    Scalar(TypeId),
    ScalarPointer(TypeId),
    /// A pointer to anything else.
    Object,
    /// A slice or an array.
    List,
    Channel,
}

#[derive(Clone, Copy)]
pub(super) struct Local {
    pub(super) shape: Shape,
    /// The variable holds a list of one element, which is its value.
    pub(super) is_boxed: bool,
    pub(super) scope_depth: usize,
}

/// The lines of a `var` or a `const` declaration.
pub(super) fn specifications(declaration: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    declaration.child(Kind::VariableList).unwrap_or(declaration).parts()
}

impl<'t> Lowering<'t> {
    pub(super) fn declaration(&mut self, declaration: Node<'t>) -> ExprId {
        let (mut steps, mut repeated, outer) = (Vec::new(), None, self.iota);
        for (line, node) in (0..).zip(specifications(declaration)) {
            let names: Vec<_> = node.fields(Field::Name).collect();
            // A constant with no value repeats the line before it.
            if declaration.kind() == Kind::Constants {
                self.iota = Some(line);
                repeated = node.field(Field::Value).map_or(repeated, |_| Some(node));
            }
            let source = repeated.unwrap_or(node);
            // The package's own have been declared already.
            let binding =
                if self.scope_depth == 0 { Binding::Existing } else { Binding::New(source.field(Field::Type)) };
            steps.push(self.bind_all(&names, &listed(source, Field::Value), binding, node.span()));
        }
        self.iota = outer;
        self.ir.sequence(steps)
    }

    /// Brings a variable into scope.
    pub(super) fn declare(&mut self, name: Node, ty: Option<TypeId>, shape: Shape) -> VariableId {
        if is_blank(name) {
            return self.ir.temporary();
        }
        self.type_names.hide(name.name());
        let variable = self.ir.declare(name.name(), ty);
        self.locals.insert(variable, Local { shape, is_boxed: false, scope_depth: self.scope_depth });
        variable
    }

    /// Declares a variable, and gives its first assignment.
    pub(super) fn define_variable(
        &mut self,
        name: Node<'t>,
        ty: Option<TypeId>,
        shape: Shape,
        value: ExprId,
        span: Span,
    ) -> (VariableId, ExprId) {
        let is_boxed = self.needs_box(name, shape);
        let variable = self.declare(name, ty.filter(|_| !is_boxed), shape);
        self.locals.entry(variable).and_modify(|local| local.is_boxed = is_boxed);
        let value = if is_boxed { self.new_box(value, Span::HIDDEN) } else { value };
        let name_span = if span.is_hidden() { span } else { name.span() };
        (variable, self.ir.initialize(variable, name_span, value, span))
    }

    pub(super) fn needs_box(&self, name: Node<'t>, shape: Shape) -> bool {
        matches!(shape, Shape::Scalar(_)) && self.is_pointed_at(name)
    }

    fn is_pointed_at(&self, name: Node<'t>) -> bool {
        self.survey.has(Sight::Address(name.text()), Span { start: name.span().end, end: self.body.span.end })
    }

    pub(super) fn new_box(&mut self, value: ExprId, span: Span) -> ExprId {
        self.ir.add(Expr::Collection(CollectionKind::List, [Entry::Item(value)].into()), span)
    }

    /// The local variable that an expression is the name of.
    pub(super) fn local(&self, node: Node) -> Option<(VariableId, Local)> {
        let variable = (node.kind() == Kind::Identifier).then(|| self.ir.variables.get(node.name()))??;
        Some((variable, *self.locals.get(&variable)?))
    }

    /// What a variable holds when it is declared with no value. One that is pointed at is about to be filled.
    pub(super) fn first_value(&mut self, name: Node<'t>, ty: Option<Node<'t>>) -> ExprId {
        let Some(ty) = ty else { return self.ir.unknown() };
        let definition = self.underlying(ty);
        let zero = match (self.predeclared_scalar(definition), definition.kind()) {
            (Some(_), _) | (_, Kind::SliceType) if self.is_pointed_at(name) => Expr::Unknown,
            (Some(Type::Numeric(name)), _) if name == "boolean" => Expr::Literal(Constant::Boolean(false)),
            (Some(Type::Numeric(_)), _) => Expr::Literal(Constant::Integer(0)),
            (Some(_), _) if definition.text() == "string" => Expr::Literal(Constant::Text("".into())),
            (_, Kind::SliceType) => Expr::Collection(CollectionKind::List, Box::default()),
            _ => return self.empty_value(ty, Span::HIDDEN),
        };
        self.ir.hidden(zero)
    }

    pub(super) fn shape_of_type(&mut self, node: Option<Node<'t>>) -> Shape {
        let Some(node) = node.map(unparenthesized) else { return Shape::Unknown };
        let scalar = self.predeclared_scalar(pointee(node).unwrap_or(node)).map(|ty| self.ir.intern(ty));
        match (self.underlying(node).kind(), scalar) {
            (Kind::PointerType, Some(ty)) => Shape::ScalarPointer(ty),
            (Kind::PointerType, None) => Shape::Object,
            (_, Some(ty)) => Shape::Scalar(ty),
            (Kind::ArrayType | Kind::SliceType, _) => Shape::List,
            (Kind::ChannelType, _) => Shape::Channel,
            _ => Shape::Unknown,
        }
    }

    pub(super) fn shape_of(&mut self, node: Node<'t>) -> Shape {
        let mut node = unparenthesized(node);
        // Arithmetic has the type of its first operand.
        while let Some(left) = node.field(Field::Left).filter(|_| operator(node) == Kind::Plus) {
            node = left;
        }
        let ty = match node.kind() {
            Kind::String | Kind::RawString | Kind::Rune => Type::Text,
            Kind::Integer => Type::Numeric("int".into()),
            Kind::Float => Type::Numeric("double".into()),
            Kind::True | Kind::False => Type::Numeric("boolean".into()),
            Kind::Composite | Kind::Conversion | Kind::Assertion => return self.shape_of_type(node.field(Field::Type)),
            Kind::Call => return self.shape_of_call(node),
            Kind::Unary if operator(node) == Kind::Ampersand => {
                return match node.field(Field::Operand).and_then(|operand| self.local(unparenthesized(operand))) {
                    Some((_, Local { shape: Shape::Scalar(ty), .. })) => Shape::ScalarPointer(ty),
                    _ => Shape::Object,
                };
            }
            _ => return self.local(node).map_or(Shape::Unknown, |(_, local)| local.shape),
        };
        Shape::Scalar(self.ir.intern(ty))
    }

    fn shape_of_call(&mut self, call: Node<'t>) -> Shape {
        let function = call.field(Field::Function).filter(|&function| self.is_free(function));
        let first = call.field(Field::Arguments).and_then(Node::first_part);
        match (function.map(Node::text), self.shape_of_type(first)) {
            (Some("make"), shape) => shape,
            (Some("append"), _) => Shape::List,
            (Some("new"), Shape::Scalar(ty)) => Shape::ScalarPointer(ty),
            (Some("new"), _) => Shape::Object,
            _ => self.shape_of_type(function),
        }
    }
}
