//! Names, in which Apex ignores case and the IR does not.
//!
//! Each is given one spelling: the platform's, or else that of its declaration in the file. The platform's holds for
//! the program's own namesakes too, since another file cannot tell which of the two it means.

use rustc_hash::{FxHashMap, FxHashSet};
use starlang_dl_ir::{Expr, ExprId, Name, Span, Type, intern};

use super::library::LIBRARY;
use super::property::has_code;
use super::{Dialect, Field, Kind, Lowering, Node};
use crate::java::field::declarators;

/// Names of different kinds are spelled apart, as the type `Matcher` and the method `matcher` are.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(in crate::java) enum Namespace {
    Type,
    Method,
    Field,
}

/// What a file has said of its names. Every key is [`folded`].
#[derive(Default)]
pub(in crate::java) struct Names {
    declared: FxHashMap<(Namespace, Name), Name>,
    /// The first spelling of each field of a type from elsewhere, such as an sObject.
    foreign_fields: FxHashMap<(Name, Name), Name>,
    /// The properties whose accessors have code, each after the place of its class's name.
    coded_properties: FxHashSet<(Span, Name)>,
    /// The property whose accessor is being lowered, and the field that holds its value.
    pub(super) open_property: Option<(Name, Name)>,
    /// The places of the properties that a page can assign.
    pub(super) bound_properties: FxHashSet<Span>,
}

/// What all spellings of a name have in common.
pub(in crate::java) fn folded(name: &str) -> Name {
    intern(&name.to_ascii_lowercase())
}

impl Names {
    pub(super) fn declared_in(root: Node) -> Self {
        let mut names = Self { bound_properties: super::platform::bound_properties(root), ..Self::default() };
        for node in root.descendants() {
            match node.kind() {
                Kind::Method => names.declare(Namespace::Method, node),
                Kind::EnumConstant => names.declare(Namespace::Field, node),
                Kind::FieldDeclaration => declarators(node).for_each(|field| names.declare(Namespace::Field, field)),
                kind if kind.declares_class() => {
                    names.declare(Namespace::Type, node);
                    let class = node.field(Field::Name).unwrap_or(node).span();
                    let properties = node.list(Field::Body).filter(|&member| has_code(member)).flat_map(declarators);
                    let keys = properties.filter_map(|it| Some((class, folded(it.field(Field::Name)?.text()))));
                    names.coded_properties.extend(keys);
                }
                _ => {}
            }
        }
        names
    }

    fn declare(&mut self, namespace: Namespace, declaration: Node) {
        if let Some(name) = declaration.field(Field::Name) {
            self.declared.entry((namespace, folded(name.text()))).or_insert(name.name());
        }
    }

    fn declares(&self, namespace: Namespace, key: Name) -> bool {
        self.declared.contains_key(&(namespace, key))
    }

    fn known(&self, namespace: Namespace, key: Name) -> Option<Name> {
        LIBRARY.spelling(namespace, key).or_else(|| self.declared.get(&(namespace, key)).copied())
    }

    pub(in crate::java) fn spelled(&self, identifier: Node, namespace: Namespace) -> Name {
        self.known(namespace, folded(identifier.text())).unwrap_or_else(|| identifier.name())
    }

    /// A name that stands before `.member`, as a field and a type both can.
    fn qualifier(&self, identifier: Node, member: Node) -> Name {
        let key = folded(identifier.text());
        let ty = if self.declares(Namespace::Field, key) {
            None
        } else if self.declares(Namespace::Type, key) {
            self.known(Namespace::Type, key)
        } else {
            // Only its member tells the type in `json.serialize(a)` from an inherited field.
            LIBRARY.owner_of(key, folded(member.text()))
        };
        ty.unwrap_or_else(|| self.spelled(identifier, Namespace::Field))
    }

    /// A field of the type `owner`. That `Account.Name` and a `name` in this file are alike must not change either.
    fn field_of(&mut self, owner: Name, identifier: Node) -> Name {
        let (owner, key) = (folded(&owner), folded(identifier.text()));
        if self.declares(Namespace::Type, owner) {
            return self.spelled(identifier, Namespace::Field);
        }
        let first = || *self.foreign_fields.entry((owner, key)).or_insert(identifier.name());
        LIBRARY.spelling(Namespace::Field, key).unwrap_or_else(first)
    }
}

impl<'t> Lowering<'t> {
    pub(super) fn names(&mut self) -> &mut Names {
        match &mut self.dialect {
            Dialect::Apex(names) => names,
            Dialect::Java => unreachable!("only the syntax of Apex leads here"),
        }
    }

    pub(in crate::java) fn apex_identifier(&mut self, node: Node<'t>) -> ExprId {
        self.bare_name(node, None)
    }

    fn bare_name(&mut self, node: Node<'t>, member: Option<Node<'t>>) -> ExprId {
        let key = folded(node.text());
        if let Some(variable) = self.ir.variables.get(key) {
            return self.ir.add(Expr::Variable(variable), node.span());
        }
        let name = match member {
            Some(member) => self.names().qualifier(node, member),
            None => self.spelled(node, Namespace::Field),
        };
        let class = self.ir.class_id().map_or(Span::HIDDEN, |class| self.ir.class(class).span);
        if self.names().coded_properties.contains(&(class, key)) {
            let name = self.stored_or_accessed(name);
            return self.own_field(name, node.span());
        }
        self.ir.add(Expr::Free(name), node.span())
    }

    /// The member `name` of the object of a field access or a call. That object may be `lowered` already.
    pub(in crate::java) fn apex_member(
        &mut self,
        node: Node<'t>,
        lowered: Option<ExprId>,
        name: Node<'t>,
        span: Span,
    ) -> ExprId {
        let written = node.field(Field::Object);
        let object = lowered.or_else(|| written.map(|object| self.qualifier(object, name)));
        let name = match (node.kind(), object.and_then(|object| self.type_of_variable(object))) {
            (Kind::MethodCall, _) => self.spelled(name, Namespace::Method),
            (_, Some(owner)) => self.field_of(owner, name),
            _ if written.is_some_and(|object| object.kind() == Kind::This) => {
                self.stored_or_accessed(self.spelled(name, Namespace::Field))
            }
            _ => self.spelled(name, Namespace::Field),
        };
        self.ir.add(object.map_or(Expr::Free(name), |object| Expr::Member(object, name)), span)
    }

    /// What stands before `.member`.
    fn qualifier(&mut self, node: Node<'t>, member: Node<'t>) -> ExprId {
        if node.kind() == Kind::Identifier {
            return self.bare_name(node, Some(member));
        }
        let object = node.field(Field::Object).filter(|object| object.kind() == Kind::Identifier);
        let Some((object, name)) = object.zip(node.field(Field::Member)) else { return self.expression(node) };
        let key = folded(object.text());
        let (outer, inner) = if key == "system" {
            (self.ir.add(Expr::Free("System".into()), object.span()), self.spelled(name, Namespace::Type))
        } else if self.ir.variables.get(key).is_none() && self.names().declares(Namespace::Type, key) {
            (self.bare_name(object, Some(name)), self.names().qualifier(name, member))
        } else {
            return self.expression(node);
        };
        self.ir.add(Expr::Member(outer, inner), node.span())
    }

    pub(super) fn field_of(&mut self, owner: Name, identifier: Node) -> Name {
        self.names().field_of(owner, identifier)
    }

    /// The simple name of the declared type, if the expression is a variable.
    fn type_of_variable(&mut self, expr: ExprId) -> Option<Name> {
        let Expr::Variable(variable) = self.ir.function().exprs[expr] else { return None };
        let Type::Named(path, _) = &self.ir.module.types[self.ir.module.variable(variable).ty?] else { return None };
        path.names.last().copied()
    }

    /// In its own accessors, the name of a property stands for the stored value.
    fn stored_or_accessed(&mut self, name: Name) -> Name {
        self.names().open_property.filter(|&(property, _)| property == name).map_or(name, |(_, storage)| storage)
    }
}
