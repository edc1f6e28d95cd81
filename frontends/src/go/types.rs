//! Written types. A pointer has the type of what it points to, unless that is a scalar.

use std::iter;

use starlang_dl_ir::{Expr, ExprId, Path, Span, Type, TypeId, VariableId};

use super::operator::operator;
use super::{Field, Kind, Lowering, Node, unparenthesized};
use crate::builder::Descent;

/// How many definitions are followed from a name to the type that is spelled out. It also ends their cycles.
const MAX_DEFINITIONS: usize = 8;

/// What the name of a type means, where this file says so.
#[derive(Clone, Copy)]
pub(super) enum TypeName<'t> {
    /// A type parameter, with its constraint if that has a name.
    Parameter(Option<TypeId>),
    Declared {
        definition: Node<'t>,
        /// The variable that holds its class, if it is declared inside a function.
        local: Option<VariableId>,
    },
}

impl<'t> Lowering<'t> {
    /// `None` for a type that says nothing of its values' members, as `any` and a function type do.
    pub(super) fn written_type(&mut self, node: Option<Node<'t>>) -> Option<TypeId> {
        let node = unparenthesized(node?);
        self.nested(|this| this.type_of_kind(node))?
    }

    fn type_of_kind(&mut self, node: Node<'t>) -> Option<TypeId> {
        let ty = match node.kind() {
            Kind::Identifier => match self.type_names.get(node.name()) {
                Some(TypeName::Parameter(constraint)) => return constraint,
                Some(TypeName::Declared { local: Some(variable), .. }) => held_in(variable),
                Some(TypeName::Declared { .. }) => named([node]),
                None if matches!(node.text(), "any" | "comparable") => return None,
                None => scalar(node.text()).unwrap_or_else(|| named([node])),
            },
            Kind::QualifiedType | Kind::Selector => named([node.field(Field::Operand)?, node.field(Field::Name)?]),
            Kind::GenericType => return self.written_type(node.field(Field::Type)),
            Kind::TypeUnion if node.parts().count() == 1 => return self.written_type(node.first_part()),
            Kind::PointerType | Kind::Unary => match self.written_type(pointee(node))? {
                target if self.is_scalar(target) => Type::Array(target),
                target => return Some(target),
            },
            Kind::StructType => held_in(self.anonymous_struct(node)?),
            _ => Type::Array(self.written_type(element_type(node))?),
        };
        Some(self.ir.intern(ty))
    }

    pub(super) fn is_scalar(&self, ty: TypeId) -> bool {
        matches!(self.ir.module.types[ty], Type::Numeric(_) | Type::Text)
    }

    /// The type of a predeclared name such as `int`, unless the file gives the name another meaning.
    pub(super) fn predeclared_scalar(&self, node: Node) -> Option<Type> {
        scalar(node.text()).filter(|_| self.is_free(node))
    }

    /// Whether this is a bare name that nothing in the file declares.
    pub(super) fn is_free(&self, node: Node) -> bool {
        node.kind() == Kind::Identifier
            && self.type_names.get(node.name()).is_none()
            && self.ir.variables.get(node.name()).is_none()
    }

    /// Whether a type is the name of a class or of a library's type.
    pub(super) fn is_named_type(&self, node: Node) -> bool {
        match node.kind() {
            Kind::Identifier => match self.type_names.get(node.name()) {
                Some(meaning) => matches!(meaning, TypeName::Declared { .. }),
                None => scalar(node.text()).is_none() && !matches!(node.text(), "any" | "error"),
            },
            kind => matches!(kind, Kind::QualifiedType | Kind::GenericType),
        }
    }

    /// The type as it is spelled out, as far as this file's declarations tell.
    pub(super) fn underlying(&self, node: Node<'t>) -> Node<'t> {
        let definition = |&node: &Node<'t>| match node.kind() {
            Kind::GenericType => node.field(Field::Type),
            Kind::Identifier => match self.type_names.get(node.name())? {
                TypeName::Declared { definition, .. } => Some(unparenthesized(definition)),
                TypeName::Parameter(_) => None,
            },
            _ => None,
        };
        iter::successors(Some(unparenthesized(node)), definition).take(MAX_DEFINITIONS).last().unwrap_or(node)
    }

    /// The class or the library type that a type names.
    pub(super) fn type_as_value(&mut self, node: Node<'t>) -> ExprId {
        let ty = self.written_type(Some(node)).map(|ty| self.ir.module.types[ty].clone());
        let Some(Type::Named(path, _)) = ty else { return self.ir.unknown() };
        let mut names = path.names.into_iter();
        let first = path.root.map(Expr::Variable).or_else(|| names.next().map(Expr::Free));
        let first = self.ir.hidden(first.unwrap_or(Expr::Unknown));
        names.fold(first, |package, name| self.ir.hidden(Expr::Member(package, name)))
    }

    /// The value, as of the type if there is one.
    pub(super) fn cast(&mut self, value: ExprId, ty: Option<TypeId>, span: Span) -> ExprId {
        ty.map_or(value, |ty| self.ir.add(Expr::Cast(value, ty), span))
    }

    pub(super) fn bind_type_parameters(&mut self, owner: Node<'t>) {
        for declaration in owner.list(Field::TypeParameters) {
            let constraint = declaration.field(Field::Type).filter(|it| it.parts().all(|it| self.is_named_type(it)));
            let constraint = self.written_type(constraint);
            declaration.fields(Field::Name).for_each(|name| self.bind_type(name, TypeName::Parameter(constraint)));
        }
    }

    /// Types and variables share their names, so each hides the other.
    pub(super) fn bind_type(&mut self, name: Node, meaning: TypeName<'t>) {
        self.ir.variables.hide(name.name());
        self.type_names.bind(name.name(), meaning);
    }
}

fn scalar(name: &str) -> Option<Type> {
    let number = match name {
        "string" | "byte" | "rune" => return Some(Type::Text),
        "bool" => "boolean",
        "float32" => "float",
        "float64" | "complex64" | "complex128" => "double",
        "int" | "int8" | "int16" | "int32" | "int64" | "uint" | "uint8" | "uint16" | "uint32" | "uint64" => name,
        "uintptr" => name,
        _ => return None,
    };
    Some(Type::Numeric(number.into()))
}

fn named<const N: usize>(names: [Node; N]) -> Type {
    Type::Named(Path { root: None, names: names.map(Node::name).into(), scope: None }, Vec::new())
}

fn held_in(variable: VariableId) -> Type {
    Type::Named(Path { root: Some(variable), names: Vec::new(), scope: None }, Vec::new())
}

/// What follows the star of `*T`, which the grammar may take for an operator.
pub(super) fn pointee(node: Node<'_>) -> Option<Node<'_>> {
    let is_pointer = node.kind() == Kind::PointerType || node.kind() == Kind::Unary && operator(node) == Kind::Star;
    node.first_part().filter(|_| is_pointer).map(unparenthesized)
}

pub(super) fn element_type(node: Node<'_>) -> Option<Node<'_>> {
    match node.kind() {
        Kind::ArrayType | Kind::SliceType => node.field(Field::Element),
        Kind::MapType | Kind::ChannelType => node.field(Field::Value),
        _ => None,
    }
}

/// The `Name` of `*package.Name[T]`.
pub(super) fn base_name(node: Node<'_>) -> Option<Node<'_>> {
    let node = unparenthesized(node);
    let node = pointee(node).unwrap_or(node);
    let node = if node.kind() == Kind::GenericType { node.field(Field::Type)? } else { node };
    node.kind().is_name().then(|| node.field(Field::Name).unwrap_or(node))
}
