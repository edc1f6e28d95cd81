//! Classes of every kind, and their receivers.

use std::cell::OnceCell;
use std::mem;

use rustc_hash::FxHashSet;
use starlang_dl_ir::{ClassId, Expr, ExprId, TypeId, VariableId};

use super::field::declarators;
use super::types::{TypeName, types_in};
use super::{Field, Kind, Lowering, Namespace, Node};
use crate::builder::Descent;

/// What lowering a member has to know of its class.
#[derive(Clone, Copy)]
pub(super) struct Shape<'t> {
    pub(super) class: ClassId,
    /// Whether it `extends` a class in writing.
    pub(super) has_superclass: bool,
    /// Whether its fields are constants.
    pub(super) is_interface: bool,
    /// Its declaration, if it is a record.
    pub(super) record: Option<Node<'t>>,
}

impl Shape<'_> {
    pub(super) fn plain(class: ClassId) -> Self {
        Self { class, has_superclass: false, is_interface: false, record: None }
    }
}

/// A class around the code being lowered.
pub(super) struct Enclosing<'t> {
    class: ClassId,
    members: Vec<Node<'t>>,
    member_names: OnceCell<FxHashSet<&'t str>>,
}

impl<'t> Enclosing<'t> {
    fn declares(&self, name: &str) -> bool {
        let names = self.member_names.get_or_init(|| {
            let named = self.members.iter().flat_map(|&member| declarators(member).chain([member]));
            named.filter_map(|node| Some(node.field(Field::Name)?.text())).collect()
        });
        names.contains(name)
    }
}

impl<'t> Lowering<'t> {
    /// `None` if the class lies too deep.
    pub(super) fn class_declaration(&mut self, node: Node<'t>) -> Option<ClassId> {
        self.nested(|this| this.scoped(|this| this.named_class(node)))
    }

    fn named_class(&mut self, node: Node<'t>) -> ClassId {
        self.bind_type_parameters(node);
        let (bases, annotations) = (self.bases(node), self.annotations(node));
        let name = node.field(Field::Name);
        let spelled = name.map(|name| self.spelled(name, Namespace::Type));
        let class = self.ir.enter_class(spelled, name.unwrap_or(node).span(), bases);
        self.ir.class(class).annotations = annotations;
        let shape = Shape {
            class,
            has_superclass: node.has(Kind::Superclass),
            is_interface: matches!(node.kind(), Kind::Interface | Kind::AnnotationType),
            record: (node.kind() == Kind::Record).then_some(node),
        };
        let members = node.field(Field::Body).map(|body| self.members(body)).unwrap_or_default();
        self.class_members(shape, &members);
        self.implicit_members(shape, node, &members);
        self.ir.leave_class();
        class
    }

    fn bases(&mut self, node: Node<'t>) -> Vec<TypeId> {
        let implied = match node.kind() {
            Kind::Enum if self.is_apex() => Some(self.type_named("System.Enum")),
            Kind::Enum => Some(self.type_named("java.lang.Enum")),
            Kind::Record => Some(self.type_named("java.lang.Record")),
            _ => None,
        };
        let lists = node.child(Kind::Superclass).into_iter().chain(node.child(Kind::Interfaces).and_then(Node::first));
        implied.into_iter().chain(lists.flat_map(types_in).filter_map(|base| self.written_type(Some(base)))).collect()
    }

    /// A class among statements, which is kept in a variable of its name.
    pub(super) fn local_class(&mut self, node: Node<'t>) -> ExprId {
        let variable = self.ir.temporary();
        if let Some(name) = node.field(Field::Name).map(Node::name) {
            self.ir.function().variables[variable.local].name = Some(name);
            self.type_names.bind(name, TypeName::Local(variable));
        }
        let class = self.class_declaration(node).map_or(Expr::Unknown, Expr::Class);
        let class = self.ir.hidden(class);
        self.ir.store(variable, class)
    }

    pub(super) fn anonymous_class(&mut self, base: TypeId, body: Node<'t>) -> ExprId {
        let class = self.nested(|this| {
            let class = this.ir.enter_class(None, body.span(), vec![base]);
            let members = this.members(body);
            this.scoped(|this| this.class_members(Shape::plain(class), &members));
            this.ir.leave_class();
            class
        });
        self.ir.hidden(class.map_or(Expr::Unknown, Expr::Class))
    }

    fn members(&mut self, body: Node<'t>) -> Vec<Node<'t>> {
        let mut members = self.errors.open(body);
        if let Some(index) = members.iter().position(|member| member.kind() == Kind::EnumMembers) {
            members.splice(index..=index, self.errors.open(members[index]));
        }
        members
    }

    /// Lowers the written members of the class that was entered last.
    pub(super) fn class_members(&mut self, shape: Shape<'t>, members: &[Node<'t>]) {
        let outer_bindings = mem::take(&mut self.bindings);
        self.classes.push(Enclosing { class: shape.class, members: members.to_vec(), member_names: OnceCell::new() });
        let inner_classes = members.iter().filter(|member| member.kind().declares_class());
        for name in inner_classes.filter_map(|class| class.field(Field::Name)) {
            self.type_names.hide(name.name());
        }
        self.fields(shape, members);
        for &member in members {
            if member.kind().declares_method() {
                self.scoped(|this| this.method(shape, member));
            } else if member.kind().declares_class() {
                self.class_declaration(member);
            } else if member.has(Kind::Accessors) {
                self.property(member);
            }
        }
        self.classes.pop();
        self.bindings = outer_bindings;
    }

    /// The variable `this`, if there is one here.
    pub(super) fn receiver(&self) -> Option<VariableId> {
        self.ir.receiver_in(self.ir.class_id()?)
    }

    /// `Outer.this`. An inner class has no variable for the object around it, so there only its type is known.
    pub(super) fn qualified_this(&mut self, node: Node<'t>) -> ExprId {
        let outer = self.qualifying_class(node).map(|index| self.classes[index].class);
        let expr = match outer.and_then(|class| self.ir.receiver_in(class)) {
            Some(receiver) => Expr::Variable(receiver),
            None => Expr::Cast(self.ir.unknown(), self.type_or_unknown(qualifier(node))),
        };
        self.ir.add(expr, node.span())
    }

    /// Whether `object` is an `Outer.this` with no variable, and no class inside `Outer` has a member `name` too.
    pub(super) fn is_reached_by_bare_name(&self, object: Node<'t>, name: Node<'t>) -> bool {
        self.qualifying_class(object).is_some_and(|index| {
            self.ir.receiver_in(self.classes[index].class).is_none()
                && !self.classes[index + 1..].iter().any(|inner| inner.declares(name.text()))
        })
    }

    /// Which of the enclosing classes `Outer.this` names.
    fn qualifying_class(&self, node: Node<'t>) -> Option<usize> {
        let name = qualifier(node)?.name();
        self.classes.iter().rposition(|outer| self.ir.module.classes[outer.class].name == Some(name))
    }
}

/// The last name before `.this`, if `node` has that form.
fn qualifier(node: Node<'_>) -> Option<Node<'_>> {
    if node.kind() != Kind::FieldAccess || node.field(Field::Member)?.kind() != Kind::This {
        return None;
    }
    node.field(Field::Object).map(|class| class.field(Field::Member).unwrap_or(class))
}
