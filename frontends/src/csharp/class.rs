//! Classes of every kind, their receivers and their primary constructors.

use rustc_hash::FxHashMap;
use starlang_dl_ir::{CallKind, ClassId, Expr, ExprId, FunctionKind, Name, Span, VariableId};

use super::convention::{Endpoint, is_interface_name};
use super::creation::item_name;
use super::field::{Step, declarators, is_static};
use super::method::parameters;
use super::property::has_code;
use super::types::base_types;
use super::{Field, Kind, Lowering, Node, has_modifier, last_word, name_of, word};
use crate::builder::Descent;

/// A class around the code being lowered.
pub(super) struct Enclosing<'t> {
    /// Its fields and properties, as far as this part of it declares them.
    members: FxHashMap<&'t str, Member<'t>>,
    has_superclass: bool,
    pub(super) endpoint: Option<Endpoint>,
}

/// A field or a property.
#[derive(Clone, Copy)]
pub(super) struct Member<'t> {
    pub(super) class: ClassId,
    pub(super) ty: Option<Node<'t>>,
    pub(super) is_static: bool,
    /// Whether reading or assigning it runs code.
    pub(super) has_code: bool,
}

impl<'t> Lowering<'t> {
    /// A class that lies directly in `namespace`, or else in the current class.
    pub(super) fn class_declaration(&mut self, node: Node<'t>, namespace: Option<Name>) {
        self.nested(|this| this.scoped(|this| this.named_class(node, namespace)));
    }

    fn named_class(&mut self, node: Node<'t>, namespace: Option<Name>) {
        self.bind_type_parameters(node);
        let bases = match node.kind() {
            Kind::Enum => vec![self.system_type("Enum")],
            Kind::Delegate => vec![self.system_type("Delegate")],
            _ => base_types(node).filter_map(|base| self.written_type(Some(base))).collect(),
        };
        let (name, annotations) = (node.field(Field::Name), self.annotations(node));
        let class = self.ir.enter_class(name.map(name_of), name.unwrap_or(node).span(), bases);
        let declared = self.ir.class(class);
        declared.namespace = namespace;
        declared.is_partial = has_modifier(node, "partial");
        declared.annotations = annotations;

        let members = node.field(Field::Body).map(|body| self.declarations(body)).unwrap_or_default();
        self.classes.push(Enclosing {
            members: index_members(class, &members),
            has_superclass: base_types(node).next().and_then(last_word).is_some_and(|it| !is_interface_name(it)),
            endpoint: self.endpoint(node),
        });
        self.class_members(class, node, &members);
        self.classes.pop();
        self.ir.leave_class();
    }

    fn class_members(&mut self, class: ClassId, node: Node<'t>, members: &[Node<'t>]) {
        let primary = node.child(Kind::Parameters).filter(|_| node.kind() != Kind::Delegate);
        for parameter in parameters(primary) {
            self.declare_field(class, parameter.declaration, parameter.name, parameter.ty);
        }
        let (of_class, of_instance) = self.fields(class, members);
        self.ir.class(class).static_initializer = self.initializer(class, &of_class, true);
        match primary {
            Some(list) => self.primary_constructor(class, node, list, &of_instance),
            None => self.ir.class(class).initializer = self.initializer(class, &of_instance, false),
        }
        for &member in members {
            match member.kind() {
                Kind::Constructor if is_static(member) => {}
                Kind::Property | Kind::Indexer | Kind::Event => self.accessors(member),
                kind if kind.declares_method() => self.scoped(|this| this.method(member)),
                kind if kind.declares_class() => self.class_declaration(member, None),
                _ => {}
            }
        }
    }

    /// Keeps each parameter in a field of its name. The other fields are assigned here too, as they may use them.
    fn primary_constructor(&mut self, class: ClassId, node: Node<'t>, list: Node<'t>, fields: &[Step<'t>]) {
        let name = self.ir.class(class).name;
        self.enter_member(name, list.span(), FunctionKind::Constructor, false);
        let references = self.declare_parameters(Some(list), false);
        let base_call = node.child(Kind::Bases).map(|bases| bases.child(Kind::BaseCall).unwrap_or(bases));
        let mut steps = Vec::from_iter(self.base_constructor(base_call.filter(|it| it.has(Kind::Arguments))));
        for name in parameters(Some(list)).map(|parameter| name_of(parameter.name)) {
            let (target, value) = (self.own_field(name, Span::HIDDEN), self.ir.name(name, Span::HIDDEN));
            steps.push(self.ir.assign(target, value, Span::HIDDEN));
        }
        steps.extend(fields.iter().map(|step| self.initialize(class, step)));
        let body = self.ir.sequence(steps);
        let body = self.with_references(&references, body);
        self.ir.leave_method(Some(body));
        if node.kind() == Kind::Record {
            self.positional_getters(list);
        }
    }

    /// A record is taken apart as a tuple is.
    fn positional_getters(&mut self, list: Node<'t>) {
        for (index, parameter) in parameters(Some(list)).enumerate() {
            self.enter_member(Some(item_name(index)), Span::HIDDEN, FunctionKind::Getter, false);
            self.ir.function().result = self.written_type(parameter.ty);
            let value = self.own_field(name_of(parameter.name), Span::HIDDEN);
            let body = self.ir.hidden(Expr::Return(Some(value)));
            self.ir.leave_method(Some(body));
        }
    }

    /// The call of the superclass's constructor, which has no arguments unless it is `written`.
    pub(super) fn base_constructor(&mut self, written: Option<Node<'t>>) -> Option<ExprId> {
        let is_called = written.is_some() || self.classes.last()?.has_superclass;
        let callee = Expr::Super(self.receiver().filter(|_| is_called)?);
        let callee = self.ir.hidden(callee);
        let arguments = self.arguments(written.and_then(|call| call.child(Kind::Arguments)));
        Some(self.call(CallKind::Plain, callee, arguments, written.map_or(Span::HIDDEN, Node::span)))
    }

    /// The variable `this`, if there is one here.
    pub(super) fn receiver(&self) -> Option<VariableId> {
        self.ir.receiver_in(self.ir.class_id()?)
    }

    /// A field of `this`, or in static code of the current class.
    pub(super) fn own_field(&mut self, name: Name, span: Span) -> ExprId {
        let owner = self.receiver().map(Expr::Variable).or(self.ir.class_id().map(Expr::Class));
        let owner = self.ir.hidden(owner.unwrap_or(Expr::Unknown));
        self.ir.add(Expr::Member(owner, name), span)
    }

    /// The field or property of this name in the nearest class that declares one here.
    pub(super) fn member_named(&self, name: &str) -> Option<Member<'t>> {
        self.classes.iter().rev().find_map(|class| class.members.get(name).copied())
    }
}

fn index_members<'t>(class: ClassId, members: &[Node<'t>]) -> FxHashMap<&'t str, Member<'t>> {
    let mut index = FxHashMap::default();
    for &node in members.iter().filter(|it| matches!(it.kind(), Kind::FieldDeclaration | Kind::Property | Kind::Event))
    {
        let ty = node.child(Kind::Variables).unwrap_or(node).field(Field::Type);
        let member = Member { class, ty, is_static: is_static(node), has_code: has_code(node) };
        let names = declarators(node).chain([node]).filter_map(|named| named.field(Field::Name));
        index.extend(names.map(|name| (word(name), member)));
    }
    index
}
