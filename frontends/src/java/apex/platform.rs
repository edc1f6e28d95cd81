//! What the platform does that no annotation shows. Each case is given one, which is what models can speak of.

use rustc_hash::FxHashSet;
use starlang_dl_ir::{Annotation, Span};

use super::property::{accessors, has_code};
use super::{Dialect, Field, Kind, Lowering, Node};
use crate::java::method::parameters;
use crate::java::types::{annotation, type_path};
use crate::java::{has_modifier, modifier};

impl Lowering<'_> {
    /// What the modifier `webservice` says of a method, or the type of a parameter says of its values.
    pub(in crate::java) fn implied_annotation(&self, declaration: Node) -> Option<Annotation> {
        if self.is_apex() && declaration.kind() == Kind::Parameter && holds_scalars(declaration) {
            return Some(annotation("ScalarElements", Span::HIDDEN));
        }
        modifier(declaration, "webservice").map(|keyword| annotation("WebService", keyword.span()))
    }

    /// Marks what a Visualforce page assigns to this property.
    pub(super) fn page_binding(&self, property: Node) -> Option<Annotation> {
        let Dialect::Apex(names) = &self.dialect else { return None };
        names.bound_properties.contains(&property.span()).then(|| annotation("PageBinding", Span::HIDDEN))
    }

    /// As [`Self::page_binding`], for a property with no setter to mark.
    pub(in crate::java) fn bound_field(&self, declaration: Node) -> Option<Annotation> {
        self.page_binding(declaration).filter(|_| !has_code(declaration))
    }
}

/// Whether a declaration is of a list or a set whose elements cannot hold free text, as `List<Id>` is.
fn holds_scalars(declaration: Node) -> bool {
    let element = declaration.field(Field::Type).and_then(|ty| match ty.child(Kind::TypeArguments) {
        Some(arguments) => arguments.first_part().filter(|_| has_type(declaration, &["List", "Set"])),
        None => ty.field(Field::Element),
    });
    is_among(element, &["Id", "Integer", "Long", "Decimal", "Double", "Date", "Datetime"])
}

/// The places of the strings that anyone can set in a controller. Pages are not read, so each may be a form's field.
pub(super) fn bound_properties(root: Node) -> FxHashSet<Span> {
    let controllers = root.children_of(Kind::Class).filter(|class| class.list(Field::Body).any(serves_page));
    let is_open_setter = |accessor: Node| {
        !accessor.has(Kind::Getter) && !has_modifier(accessor, "private") && !has_modifier(accessor, "protected")
    };
    let is_bound =
        |&member: &Node| is_exposed(member) && has_type(member, &["String"]) && accessors(member).any(is_open_setter);
    controllers.flat_map(|class| class.list(Field::Body)).filter(is_bound).map(Node::span).collect()
}

/// Whether a member is the action of a page, or the constructor of a controller's extension.
fn serves_page(member: Node) -> bool {
    let mut parameters = parameters(member).map(|(parameter, _)| parameter);
    match member.kind() {
        Kind::Method => is_exposed(member) && has_type(member, &["PageReference"]) && parameters.next().is_none(),
        Kind::Constructor => parameters.any(|it| has_type(it, &["StandardController", "StandardSetController"])),
        _ => false,
    }
}

fn is_exposed(member: Node) -> bool {
    (has_modifier(member, "public") || has_modifier(member, "global")) && !has_modifier(member, "static")
}

fn has_type(declaration: Node, simple_names: &[&str]) -> bool {
    is_among(declaration.field(Field::Type), simple_names)
}

fn is_among(ty: Option<Node>, simple_names: &[&str]) -> bool {
    let written = ty.and_then(|ty| type_path(ty).pop());
    written.is_some_and(|written| simple_names.iter().any(|name| written.text().eq_ignore_ascii_case(name)))
}
