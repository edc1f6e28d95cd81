//! TypeScript's declared types, as far as they say what an object is.
//!
//! Nothing enforces them when the code runs, so none is taken for a number.

use starlang_dl_ir::{Expr, ExprId, Path, Type, TypeId, VariableId};

use super::scope::dotted;
use super::{Field, Kind, Lowering, Node};

/// How many nodes are looked at for one type. Aliases may be cyclic, or double in size at each step.
const BUDGET: usize = 64;

/// The built-in generic types whose values are, for the analysis, those of their first argument.
const TRANSPARENT: [&str; 9] =
    ["Awaited", "NonNullable", "Omit", "Partial", "Pick", "Promise", "PromiseLike", "Readonly", "Required"];
/// The built-in types that are lists of their first argument, since generators are lowered to lists.
const LISTS: [&str; 7] =
    ["Array", "ReadonlyArray", "Iterable", "AsyncIterable", "IterableIterator", "Generator", "AsyncGenerator"];
/// The built-in types that name no kind of object.
const OPAQUE: [&str; 7] = ["Exclude", "Extract", "Function", "InstanceType", "Object", "Record", "ReturnType"];

/// What a name means as a type only.
#[derive(Clone, Copy)]
pub(super) enum TypeName<'t> {
    /// Kept as a class in this variable.
    Interface(VariableId),
    /// An alias with its type, or a type variable with its bound.
    Alias(Option<Node<'t>>),
}

impl<'t> Lowering<'t> {
    pub(super) fn bind_type_parameters(&mut self, owner: Node<'t>) {
        for parameter in owner.children_of(Kind::TypeParameters).flat_map(Node::parts) {
            if let Some(name) = parameter.field(Field::Name) {
                self.type_names.bind(name.name(), TypeName::Alias(parameter.field(Field::Constraint)));
            }
        }
    }

    /// `None` if there is no type, or it says nothing.
    pub(super) fn written_type(&mut self, node: Option<Node<'t>>) -> Option<TypeId> {
        self.type_within(node?, &mut { BUDGET })
    }

    /// `value`, taken as the type that is written for it.
    pub(super) fn typed(&mut self, value: ExprId, ty: Option<Node<'t>>) -> ExprId {
        self.written_type(ty).map_or(value, |ty| self.ir.hidden(Expr::Cast(value, ty)))
    }

    fn type_within(&mut self, node: Node<'t>, budget: &mut usize) -> Option<TypeId> {
        *budget = budget.checked_sub(1)?;
        match node.kind() {
            Kind::TypeWrapper => self.type_within(node.first_part()?, budget),
            Kind::PredefinedType => (node.text() == "string").then(|| self.ir.intern(Type::Text)),
            Kind::ArrayType => Some(self.array_type(node.first_part(), budget)),
            Kind::UnionType => self.combined_type(node, budget),
            Kind::GenericType => self.named_type(node.field(Field::Name)?, node.child(Kind::TypeArguments), budget),
            _ => self.named_type(node, None, budget),
        }
    }

    fn type_or_unknown(&mut self, node: Option<Node<'t>>, budget: &mut usize) -> TypeId {
        node.and_then(|node| self.type_within(node, budget)).unwrap_or_else(|| self.ir.intern(Type::Unknown))
    }

    fn array_type(&mut self, element: Option<Node<'t>>, budget: &mut usize) -> TypeId {
        let element = self.type_or_unknown(element, budget);
        self.ir.intern(Type::Array(element))
    }

    /// An intersection is any of its parts. A union is known only if all its parts but null agree.
    fn combined_type(&mut self, node: Node<'t>, budget: &mut usize) -> Option<TypeId> {
        let parts = node.parts().filter(|part| !matches!(part.text(), "null" | "undefined" | "void"));
        let mut types = parts.map(|part| self.type_within(part, budget));
        if node.has(Kind::BitAnd) {
            return types.flatten().next();
        }
        let first = types.next()??;
        types.all(|other| other == Some(first)).then_some(first)
    }

    fn named_type(&mut self, name: Node<'t>, arguments: Option<Node<'t>>, budget: &mut usize) -> Option<TypeId> {
        let parts = dotted(name)?;
        let mut arguments = arguments.into_iter().flat_map(Node::parts);
        let path = match (self.type_names.get(name.name()), self.ir.variables.get(parts[0].name())) {
            (Some(TypeName::Alias(meaning)), _) => return self.type_within(meaning?, budget),
            (Some(TypeName::Interface(variable)), _) => Path { root: Some(variable), names: Vec::new(), scope: None },
            (None, None) if TRANSPARENT.contains(&name.text()) => return self.type_within(arguments.next()?, budget),
            (None, None) if LISTS.contains(&name.text()) => return Some(self.array_type(arguments.next(), budget)),
            (None, None) if OPAQUE.contains(&name.text()) => return None,
            (None, _) => self.path(&parts),
        };
        let arguments = arguments.map(|argument| self.type_or_unknown(Some(argument), budget)).collect();
        Some(self.ir.intern(Type::Named(path, arguments)))
    }

    /// The path with these parts, which starts from a variable if there is one of that name.
    pub(super) fn path(&self, parts: &[Node]) -> Path {
        let root = parts.first().and_then(|first| self.ir.variables.get(first.name()));
        Path {
            root,
            names: parts.iter().skip(usize::from(root.is_some())).map(|part| part.name()).collect(),
            scope: None,
        }
    }
}
