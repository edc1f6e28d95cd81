//! The constructors that dataclasses, named tuples and attrs classes get from their fields.

use starlang_dl_ir::{
    Argument, CallKind, Constant, Expr, ExprId, FunctionKind, Name, ParameterKind, Span, TypeId, VariableId,
};

use super::function::Definition;
use super::tree::{last_name, parts_in};
use super::{Field, Lowering, Node};

const DECORATORS: &[&str] = &["dataclass", "define", "frozen", "mutable", "attrs", "s"];

/// A class whose hinted names are the parameters of its constructor.
pub(super) struct Record<'t> {
    is_tuple: bool,
    /// The fields of those bases that are in this file, which come first.
    inherited: Vec<Name>,
    pub(super) fields: Vec<RecordField<'t>>,
}

pub(super) struct RecordField<'t> {
    pub(super) name: Name,
    pub(super) ty: Option<TypeId>,
    pub(super) default: Option<Node<'t>>,
}

impl Record<'_> {
    /// The parameters of the constructor. A field that is declared again keeps its place.
    pub(super) fn names(&self) -> Vec<Name> {
        let mut seen = rustc_hash::FxHashSet::default();
        let names = self.inherited.iter().copied().chain(self.fields.iter().map(|field| field.name));
        names.filter(|&name| seen.insert(name)).collect()
    }
}

impl<'t> Lowering<'t> {
    /// An empty record, if the class is one.
    pub(super) fn record(&self, class: &Definition<'t>) -> Option<Record<'t>> {
        let bases: Vec<_> = parts_in(class.node, Field::Superclasses).collect();
        let is_tuple = bases.iter().any(|&base| last_name(base) == "NamedTuple");
        (is_tuple || class.is_marked(DECORATORS)).then(|| {
            let outlines = bases.iter().rev().filter_map(|&base| self.outline(base));
            let inherited = outlines.flat_map(|outline| outline.fields.iter().copied()).collect();
            Record { is_tuple, inherited, fields: Vec::new() }
        })
    }

    pub(super) fn record_constructor(&mut self, class_name: Name, record: &Record<'t>, has_epilogue: bool) {
        self.ir.enter_function(Some(class_name), Span::HIDDEN, FunctionKind::Constructor);
        let receiver = self.ir.temporary();
        self.ir.function().receiver = Some(receiver.local);
        let describe = |field: &RecordField<'t>| (field.name, (field.ty, field.default.map(|it| self.expression(it))));
        let own: rustc_hash::FxHashMap<_, _> = record.fields.iter().map(describe).collect();
        let (mut inherited, mut steps) = (Vec::new(), Vec::new());
        for (index, name) in (0..).zip(record.names()) {
            let (ty, default) = own.get(&name).copied().unwrap_or_default();
            let variable = self.ir.declare(name, ty);
            self.ir.parameter(variable, Span::HIDDEN, ParameterKind::Single).default = default;
            if record.inherited.contains(&name) {
                inherited.push(Argument::Named(name, self.ir.read(variable)));
            }
            steps.push(self.store_in(receiver, variable, |_, object| Expr::Member(object, name)));
            if record.is_tuple {
                let at = Constant::Integer(index);
                steps.push(self.store_in(receiver, variable, |this, object| Expr::Index(object, this.constant(at))));
            }
        }
        if !record.is_tuple && self.ir.class_id().is_some_and(|class| !self.ir.class(class).bases.is_empty()) {
            steps.insert(0, self.construct_bases(receiver, inherited));
        }
        if has_epilogue {
            let object = self.ir.read(receiver);
            let callee = self.ir.hidden(Expr::Member(object, "__post_init__".into()));
            steps.push(self.ir.call(CallKind::Plain, callee, Vec::new(), Span::HIDDEN));
        }
        let body = self.ir.sequence(steps);
        self.ir.leave_method(Some(body));
    }

    fn store_in(
        &mut self,
        receiver: VariableId,
        parameter: VariableId,
        place: impl FnOnce(&mut Self, ExprId) -> Expr,
    ) -> ExprId {
        let (object, value) = (self.ir.read(receiver), self.ir.read(parameter));
        let target = place(self, object);
        let target = self.ir.hidden(target);
        self.ir.assign(target, value, Span::HIDDEN)
    }

    /// The fields of a base in another file are not known here, so every other named argument is passed on too.
    fn construct_bases(&mut self, receiver: VariableId, mut arguments: Vec<Argument>) -> ExprId {
        let others = self.ir.temporary();
        self.ir.parameter(others, Span::HIDDEN, ParameterKind::NamedRest);
        arguments.push(Argument::NamedSpread(self.ir.read(others)));
        let callee = self.ir.hidden(Expr::Super(receiver));
        self.ir.call(CallKind::Plain, callee, arguments, Span::HIDDEN)
    }
}
