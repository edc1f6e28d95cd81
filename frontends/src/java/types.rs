//! Written types and annotations.

use starlang_dl_ir::{Annotation, Expr, ExprId, Name, Path, Span, Type, TypeId, VariableId};

use super::file::identifiers;
use super::{Field, Kind, Lowering, Namespace, Node, modifier};
use crate::builder::Descent;

/// Java allows no more.
pub(super) const MAX_DIMENSIONS: usize = 255;

/// The name of a type that the front end resolves itself.
#[derive(Clone, Copy)]
pub(super) enum TypeName {
    /// A type variable, with its first bound.
    Parameter(TypeId),
    /// A local class, with the variable that holds it.
    Local(VariableId),
}

impl<'t> Lowering<'t> {
    /// `None` for `void` and `var`, and where the type is missing.
    pub(super) fn written_type(&mut self, node: Option<Node<'t>>) -> Option<TypeId> {
        let node = node?;
        self.nested(|this| match node.kind() {
            Kind::PrimitiveType if this.is_apex() => Some(this.type_named("Boolean")),
            Kind::PrimitiveType if node.text() == "char" => Some(this.ir.intern(Type::Text)),
            Kind::PrimitiveType => Some(this.ir.intern(Type::Numeric(node.name()))),
            Kind::ArrayType => this.declared_type(node.field(Field::Element), node),
            Kind::Wildcard if node.has(Kind::Super) => None,
            Kind::AnnotatedType | Kind::Wildcard => this.written_type(type_in(node)),
            Kind::TypeIdentifier if node.text() == "var" => None,
            Kind::TypeIdentifier | Kind::Identifier | Kind::ScopedType | Kind::GenericType => {
                Some(this.named_type(node))
            }
            _ => None,
        })?
    }

    pub(super) fn type_or_unknown(&mut self, node: Option<Node<'t>>) -> TypeId {
        self.written_type(node).unwrap_or_else(|| self.ir.intern(Type::Unknown))
    }

    /// The type `base`, with the brackets that follow the name in `declarator`.
    pub(super) fn declared_type(&mut self, base: Option<Node<'t>>, declarator: Node<'t>) -> Option<TypeId> {
        let base = self.written_type(base)?;
        let brackets = declarator.fields(Field::Dimensions).flat_map(|part| part.children_of(Kind::OpenBracket));
        Some(brackets.take(MAX_DIMENSIONS).fold(base, |element, _| self.ir.intern(Type::Array(element))))
    }

    fn named_type(&mut self, node: Node<'t>) -> TypeId {
        let arguments = node.child(Kind::TypeArguments).into_iter().flat_map(types_in);
        let arguments = arguments.map(|argument| self.type_or_unknown(Some(argument))).collect();
        // A respelled identifier may hold several names.
        let names =
            type_path(node).into_iter().flat_map(|part| self.spelled(part, Namespace::Type).as_str().split('.'));
        self.resolve_type(names.map(Name::from).collect(), arguments)
    }

    /// The type with a dotted name, as if it were written here.
    pub(super) fn type_named(&mut self, dotted: &str) -> TypeId {
        self.resolve_type(dotted.split('.').map(Name::from).collect(), Vec::new())
    }

    fn resolve_type(&mut self, mut names: Vec<Name>, arguments: Vec<TypeId>) -> TypeId {
        let Some(&first) = names.first() else { return self.ir.intern(Type::Unknown) };
        let root = match self.type_names.get(first) {
            Some(TypeName::Parameter(bound)) => return bound,
            Some(TypeName::Local(variable)) => {
                names.remove(0);
                Some(variable)
            }
            None => None,
        };
        self.ir.intern(Type::Named(Path { root, names, scope: self.ir.class_id() }, arguments))
    }

    /// Brings the type variables of a class or a method into scope.
    pub(super) fn bind_type_parameters(&mut self, declaration: Node<'t>) {
        let Some(list) = declaration.child(Kind::TypeParameters) else { return };
        let parameters = list.children().filter_map(|node| Some((node.child(Kind::TypeIdentifier)?.name(), node)));
        // A bound may mention any of the variables, its own too.
        let unknown = self.ir.intern(Type::Unknown);
        for (name, _) in parameters.clone() {
            self.type_names.bind(name, TypeName::Parameter(unknown));
        }
        for (name, node) in parameters {
            let bound = self.type_or_unknown(node.child(Kind::TypeBound).and_then(type_in));
            self.type_names.bind(name, TypeName::Parameter(bound));
        }
    }

    /// A type where an expression is needed: after `new`, and before `.class` or `::`.
    pub(super) fn type_as_value(&mut self, node: Option<Node<'t>>) -> ExprId {
        self.path_as_value(node, |this, first| {
            this.type_name_as_value(this.spelled(first, Namespace::Type), first.span())
        })
    }

    /// The dotted name of a type as an expression, in which `start` lowers the first name.
    pub(super) fn path_as_value(
        &mut self,
        node: Option<Node<'t>>,
        start: impl FnOnce(&mut Self, Node<'t>) -> ExprId,
    ) -> ExprId {
        let path = node.map(type_path).unwrap_or_default();
        let Some((&first, rest)) = path.split_first() else { return self.ir.unknown() };
        rest.iter().fold(start(self, first), |object, part| {
            let span = Span { start: first.span().start, end: part.span().end };
            self.ir.add(Expr::Member(object, self.spelled(*part, Namespace::Type)), span)
        })
    }

    pub(super) fn type_name_as_value(&mut self, name: Name, span: Span) -> ExprId {
        match self.type_names.get(name) {
            Some(TypeName::Local(variable)) => self.ir.add(Expr::Variable(variable), span),
            _ => self.ir.add(Expr::Free(name), span),
        }
    }

    pub(super) fn annotations(&self, declaration: Node<'t>) -> Vec<Annotation> {
        let holders = declaration.child(Kind::Modifiers).into_iter().chain([declaration]);
        let read = |node: Node| {
            let names = identifiers(node).map(|name| self.spelled(name, Namespace::Type)).collect();
            let path = Path { root: None, names, scope: self.ir.class_id() };
            (!path.names.is_empty()).then_some(Annotation { path, span: node.span() })
        };
        let written = holders.flat_map(|holder| holder.children_of(Kind::Annotation)).filter_map(read);
        let locking = modifier(declaration, "synchronized").map(|keyword| annotation("synchronized", keyword.span()));
        written.chain(locking).chain(self.implied_annotation(declaration)).collect()
    }
}

/// An annotation that is not written as one.
pub(super) fn annotation(name: &str, span: Span) -> Annotation {
    Annotation { path: Path { root: None, names: vec![name.into()], scope: None }, span }
}

/// The children that are types.
pub(super) fn types_in(node: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    node.children().filter(|child| child.kind().is_type())
}

pub(super) fn type_in(node: Node<'_>) -> Option<Node<'_>> {
    types_in(node).next()
}

/// The identifiers of a class type, without its type arguments. Other types have none.
pub(super) fn type_path(node: Node<'_>) -> Vec<Node<'_>> {
    let mut path = Vec::new();
    let mut next = Some(node);
    while let Some(node) = next {
        match node.kind() {
            Kind::TypeIdentifier | Kind::Identifier => path.push(node),
            Kind::ScopedType => path.extend(types_in(node).nth(1)),
            Kind::GenericType | Kind::AnnotatedType => {}
            _ => break,
        }
        next = type_in(node);
    }
    path.reverse();
    path
}
