//! Classes. The statements of a body become the static initializer, and its definitions become members.

use std::mem;

use rustc_hash::FxHashSet;
use starlang_dl_ir::{self as ir, ClassId, Expr, ExprId, FunctionKind, Name, Path, Span, Type, TypeId};

use super::expression::subject;
use super::function::Definition;
use super::record::{Record, RecordField};
use super::tree::{first_part, is_starred, last_name, parts_in};
use super::{Context, Field, Kind, Lowering, Node};

/// Bases that give a class no behaviour.
const MARKER_BASES: &[&str] = &["object", "ABC", "Generic", "Protocol"];

/// The body of a class, while it is lowered.
pub(super) struct ClassBody<'t> {
    pub(super) class: ClassId,
    /// How code outside names the class.
    pub(super) path: Path,
    /// The names that the body has bound so far.
    pub(super) members: FxHashSet<Name>,
    /// Those of them that are classes.
    pub(super) classes: FxHashSet<Name>,
    record: Option<Record<'t>>,
    /// These are not part of the initializer, so they wait for its end.
    deferred: Vec<Member<'t>>,
}

enum Member<'t> {
    Method(Definition<'t>),
    Class(Definition<'t>, Vec<TypeId>),
}

/// What later code in the file has to know of a class.
pub(super) struct Outline {
    /// The fields that have a position: a record's, or those in `__match_args__`.
    pub(super) fields: Vec<Name>,
    /// Whether it says what `with` binds.
    pub(super) is_manager: bool,
}

impl<'t> Lowering<'t> {
    /// The outline of the class in this file that `name` names.
    pub(super) fn outline(&self, name: Node) -> Option<&Outline> {
        matches!(name.kind(), Kind::Identifier | Kind::DottedName).then(|| self.outlines.get(&name.name()))?
    }

    pub(super) fn class_statement(&mut self, definition: Definition<'t>) -> ExprId {
        let mut steps = self.decorator_arguments(&definition);
        let bases = parts_in(definition.node, Field::Superclasses).filter_map(|base| self.base(base, &mut steps));
        let (bases, name) = (bases.collect(), definition.name());
        if let Some(outer) = &mut self.context.class {
            outer.members.insert(name);
            outer.classes.insert(name);
            outer.deferred.push(Member::Class(definition, bases));
        } else {
            let class = self.class(&definition, bases);
            let class = self.ir.hidden(Expr::Class(class));
            steps.push(self.assign_name(name, Span::HIDDEN, class));
        }
        self.ir.sequence(steps)
    }

    pub(super) fn method_statement(&mut self, definition: Definition<'t>) -> ExprId {
        let steps = self.decorator_arguments(&definition);
        if let Some(body) = &mut self.context.class {
            body.members.insert(definition.name());
            body.deferred.push(Member::Method(definition));
        }
        self.ir.sequence(steps)
    }

    /// The decorators of methods and classes are not applied, but the calls that make them still run.
    fn decorator_arguments(&mut self, definition: &Definition<'t>) -> Vec<ExprId> {
        let is_name = |decorator: &Node| matches!(decorator.kind(), Kind::Identifier | Kind::Attribute);
        definition.decorators.iter().filter(|it| !is_name(it)).map(|&decorator| self.expression(decorator)).collect()
    }

    /// The type of a base. What has to be evaluated for it is added to `steps`.
    fn base(&mut self, node: Node<'t>, steps: &mut Vec<ExprId>) -> Option<TypeId> {
        if node.kind() == Kind::KeywordArgument || is_starred(node) {
            steps.push(self.argument(node).value());
            return None;
        }
        let class = subject(node).filter(|_| node.kind() == Kind::Subscript).unwrap_or(node);
        let path = self.written_path(class).unwrap_or_else(|| {
            let value = self.expression(node);
            let (saved, step) = self.ir.save(value);
            steps.push(step);
            Path { root: Some(saved), names: Vec::new(), scope: None }
        });
        let is_marker = self.standard_name(&path).is_some_and(|name| MARKER_BASES.contains(&name));
        (!is_marker).then(|| self.ir.intern(Type::Named(path, Vec::new())))
    }

    fn class(&mut self, definition: &Definition<'t>, bases: Vec<TypeId>) -> ClassId {
        let name = definition.name();
        let (path, annotations) = (self.path(name, []), self.annotations(definition.decorators.iter().copied()));
        let class = self.ir.enter_class(Some(name), definition.name_span(), bases);
        self.ir.class(class).annotations = annotations;
        let (members, classes) = Default::default();
        let body = ClassBody { class, path, members, classes, record: self.record(definition), deferred: Vec::new() };
        let outer = mem::replace(&mut self.context, Context { class: Some(body), ..Context::default() });

        self.ir.enter_function(None, Span::HIDDEN, FunctionKind::Initializer);
        let code = self.block(definition.node.field(Field::Body));
        self.ir.class(class).static_initializer = Some(self.ir.leave_function(Some(code)));
        self.members(definition);

        self.context = outer;
        self.ir.leave_class();
        class
    }

    fn members(&mut self, class: &Definition<'t>) {
        let Some(body) = &mut self.context.class else { return };
        let defines = |name: &str| body.members.contains(&name.into());
        let (has_constructor, has_epilogue) = (defines("__init__"), defines("__post_init__"));
        let inherits = |base| self.outlines.get(&last_name(base).into()).is_some_and(|base| base.is_manager);
        let is_manager =
            defines("__enter__") || defines("__aenter__") || parts_in(class.node, Field::Superclasses).any(inherits);
        let (record, deferred) = (body.record.take(), mem::take(&mut body.deferred));
        let fields = record.as_ref().map_or_else(|| match_arguments(class.node), Record::names);
        self.outlines.insert(class.name(), Outline { fields, is_manager });
        if let Some(record) = record.filter(|_| !has_constructor) {
            self.record_constructor(class.name(), &record, has_epilogue);
        }
        for member in deferred {
            self.descend(|this| match member {
                Member::Method(method) => this.method(&method, class.name()),
                Member::Class(inner, bases) => drop(this.class(&inner, bases)),
            });
        }
    }

    /// `name: hint = value` in a class body. With no value, or in a record, it describes a field of instances.
    pub(super) fn hinted_field(&mut self, name: Node<'t>, hint: Node<'t>, value: Option<Node<'t>>) -> ExprId {
        let (ty, annotations) = (self.hint(hint), self.describing_calls(Some(hint), value));
        let is_shared = hint.text().split('[').next().is_some_and(|head| head.ends_with("ClassVar"));
        let record = self.context.class.as_mut().and_then(|body| body.record.as_mut()).filter(|_| !is_shared);
        let value = match record {
            Some(record) => {
                record.fields.push(RecordField { name: name.name(), ty, default: value });
                None
            }
            None => value.map(|value| self.expression(value)),
        };
        let is_static = is_shared || value.is_some();
        if let Some(body) = &mut self.context.class
            && (!is_static || body.members.insert(name.name()))
        {
            let field =
                ir::Field { name: name.name(), span: name.span(), ty, is_static, fixed_value: None, annotations };
            self.ir.class(body.class).fields.push(field);
        }
        match value {
            Some(value) => self.assign_name(name.name(), name.span(), value),
            None => self.ir.unknown(),
        }
    }

    /// In a class body, makes a new name a field of the class.
    pub(super) fn declare_static_field(&mut self, name: Name, span: Span) {
        if let Some(body) = &mut self.context.class
            && body.members.insert(name)
        {
            let field = ir::Field { name, span, ty: None, is_static: true, fixed_value: None, annotations: Vec::new() };
            self.ir.class(body.class).fields.push(field);
        }
    }
}

/// The names that a class lists in `__match_args__`.
fn match_arguments(class: Node) -> Vec<Name> {
    let lists_them = |statement: &Node| statement.field(Field::Left).is_some_and(|it| it.text() == "__match_args__");
    let assignment = parts_in(class, Field::Body).filter_map(first_part).find(lists_them);
    let names = assignment.into_iter().flat_map(|assignment| parts_in(assignment, Field::Right));
    names.filter_map(|name| name.child(Kind::StringContent)).map(Node::name).collect()
}
