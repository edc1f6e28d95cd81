//! Written types and attributes.

use starlang_dl_ir::{Annotation, Expr, ExprId, Import, Name, Path, Span, Type, TypeId, intern};

use super::{Field, Kind, Lowering, Node, last_word, name_of, word};
use crate::builder::Descent;

const ATTRIBUTE_SUFFIX: &str = "Attribute";

impl<'t> Lowering<'t> {
    /// `None` where the type is missing or says nothing, as `var` and `object` do.
    pub(super) fn written_type(&mut self, node: Option<Node<'t>>) -> Option<TypeId> {
        let node = value_type(node?);
        let ty = match (node.kind(), node.text()) {
            (_, "object" | "Object" | "dynamic" | "var" | "void") => return None,
            (Kind::PredefinedType, "string" | "char") => Type::Text,
            (Kind::PredefinedType, "bool") => Type::Numeric(intern("boolean")),
            (Kind::PredefinedType, _) => Type::Numeric(node.name()),
            (Kind::ArrayType, _) => Type::Array(self.nested(|this| this.type_or_unknown(node.field(Field::Type)))?),
            (kind, _) if kind.is_name() => return self.nested(|this| this.named_type(node)),
            _ => return None,
        };
        Some(self.ir.intern(ty))
    }

    pub(super) fn type_or_unknown(&mut self, node: Option<Node<'t>>) -> TypeId {
        self.written_type(node).unwrap_or_else(|| self.ir.intern(Type::Unknown))
    }

    fn named_type(&mut self, node: Node<'t>) -> TypeId {
        let names: Vec<_> = type_path(node).into_iter().map(name_of).collect();
        if let [only] = names[..]
            && let Some(bound) = self.type_variables.get(only)
        {
            return bound;
        }
        let arguments = type_arguments(node).map(|argument| self.type_or_unknown(Some(argument))).collect();
        self.ir.intern(Type::Named(Path { root: None, names, scope: self.ir.class_id() }, arguments))
    }

    /// A type of the namespace `System`.
    pub(super) fn system_type(&mut self, name: &str) -> TypeId {
        let path = Path { root: None, names: vec![intern("System"), intern(name)], scope: None };
        self.ir.intern(Type::Named(path, Vec::new()))
    }

    /// Brings the type variables of a class or a method into scope.
    pub(super) fn bind_type_parameters(&mut self, declaration: Node<'t>) {
        let Some(list) = declaration.child(Kind::TypeParameters) else { return };
        // A bound may mention any of the variables, its own too.
        let unknown = self.ir.intern(Type::Unknown);
        for name in list.parts().filter_map(|parameter| parameter.field(Field::Name)) {
            self.type_variables.bind(name_of(name), unknown);
        }
        for clause in declaration.children_of(Kind::Constraints) {
            let bound = self.type_or_unknown(clause.parts().find_map(|constraint| constraint.field(Field::Type)));
            if let Some(name) = clause.first() {
                self.type_variables.bind(name_of(name), bound);
            }
        }
    }

    /// A type where an expression is needed. One that is not written here has no place.
    pub(super) fn type_as_value(&mut self, node: Node<'t>, is_written_here: bool) -> ExprId {
        let span_to = |last: Node| match is_written_here {
            true => Span { start: node.span().start, end: last.span().end },
            false => Span::HIDDEN,
        };
        if node.kind() == Kind::PredefinedType {
            return self.ir.add(Expr::Import(Import::Qualified(library_name(node.text()))), span_to(node));
        }
        let path = type_path(node);
        let Some((&first, rest)) = path.split_first() else { return self.ir.unknown() };
        let start = self.ir.add(Expr::Free(name_of(first)), span_to(first));
        rest.iter().fold(start, |object, &part| self.ir.add(Expr::Member(object, name_of(part)), span_to(part)))
    }

    /// Each attribute under both of its names: with the suffix that code may leave out, and without.
    pub(super) fn annotations(&self, declaration: Node<'t>) -> Vec<Annotation> {
        let mut annotations = Vec::new();
        for attribute in attributes(declaration) {
            let path = attribute.field(Field::Name).map(type_path).unwrap_or_default();
            let Some((&last, namespace)) = path.split_last() else { continue };
            let short = word(last).strip_suffix(ATTRIBUTE_SUFFIX).filter(|it| !it.is_empty()).unwrap_or(word(last));
            for name in [intern(&format!("{short}{ATTRIBUTE_SUFFIX}")), intern(short)] {
                let names = namespace.iter().copied().map(name_of).chain([name]).collect();
                let path = Path { root: None, names, scope: self.ir.class_id() };
                annotations.push(Annotation { path, span: attribute.span() });
            }
        }
        annotations
    }
}

pub(super) fn attributes(declaration: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    declaration.children_of(Kind::Attributes).flat_map(|list| list.children_of(Kind::Attribute))
}

/// The supertypes that a class lists.
pub(super) fn base_types(class: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    let bases = class.child(Kind::Bases).into_iter().flat_map(Node::parts);
    bases.map(|base| base.field(Field::Type).unwrap_or(base)).filter(|base| base.kind().is_name())
}

/// A type without `?`, `*`, `ref` and `scoped`.
pub(super) fn plain_type(mut node: Node<'_>) -> Node<'_> {
    while node.kind() == Kind::ModifiedType
        && let Some(inner) = node.field(Field::Type)
    {
        node = inner;
    }
    node
}

/// The type of the value itself, which stands for a task that gives it.
pub(super) fn value_type(node: Node<'_>) -> Node<'_> {
    let mut node = plain_type(node);
    while matches!(last_word(node), Some("Task" | "ValueTask" | "Nullable"))
        && let Some(inner) = type_arguments(node).next()
    {
        node = plain_type(inner);
    }
    node
}

/// The type arguments at the end of a name or a member access.
pub(super) fn type_arguments(node: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    node.field(Field::Name).unwrap_or(node).child(Kind::TypeArguments).into_iter().flat_map(Node::parts)
}

/// The simple names in a dotted one, without a leading `global::`. Other syntax has none.
pub(super) fn type_path(node: Node<'_>) -> Vec<Node<'_>> {
    let mut path = Vec::new();
    let mut next = Some(node);
    while let Some(node) = next {
        match node.kind() {
            Kind::Identifier if node.text() == "global" && !path.is_empty() => {}
            Kind::Identifier | Kind::GenericName => path.push(node),
            Kind::QualifiedName | Kind::MemberAccess => path.extend(node.field(Field::Name)),
            _ => break,
        }
        next = node.field(Field::Object);
    }
    path.reverse();
    path
}

/// The library type that a keyword stands for.
fn library_name(keyword: &str) -> Name {
    intern(match keyword {
        "bool" => "System.Boolean",
        "byte" => "System.Byte",
        "char" => "System.Char",
        "decimal" => "System.Decimal",
        "double" => "System.Double",
        "float" => "System.Single",
        "int" => "System.Int32",
        "long" => "System.Int64",
        "nint" => "System.IntPtr",
        "nuint" => "System.UIntPtr",
        "sbyte" => "System.SByte",
        "short" => "System.Int16",
        "string" => "System.String",
        "uint" => "System.UInt32",
        "ulong" => "System.UInt64",
        "ushort" => "System.UInt16",
        _ => "System.Object",
    })
}
