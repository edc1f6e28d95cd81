//! One pass over a function, which finds the kinds of its expressions from what is known so far.

use index_vec::IndexVec;
use starlang_dl_ir::{
    Argument, BinaryOp, Call, CallKind, CollectionKind, Constant, Entry, Expr, ExprId, FIRST_RESULT, Function,
    FunctionKind, LocalId, Name, ParameterKind, TypeId, intern, join,
};

use super::facts::{Facts, Holder, Marker, Place, Resolution, Resolutions, Target};
use super::kind::{Kind, Kinds};
use super::lookup::{Found, Lookup, Use};
use super::slots::Slot;
use crate::models::{Effect, Root, Step};
use crate::program::{ClassRef, FunctionRef, VariableRef};

/// What a pass found, and what that depended on.
#[derive(Default)]
pub(super) struct Inferred {
    pub(super) facts: Facts,
    pub(super) reads: Vec<Slot>,
    pub(super) writes: Vec<(Slot, Kinds)>,
    /// Some method was called on a receiver of unknown kind, and the program has a method of that name.
    pub(super) could_guess: bool,
    pub(super) is_cut: bool,
}

pub(super) struct Inference<'a> {
    pub(super) lookup: Lookup<'a>,
    pub(super) id: FunctionRef,
    pub(super) ir: &'a Function,
    pub(super) out: Inferred,
    /// Whether a method of an unknown receiver is matched by its name alone.
    pub(super) may_guess: bool,
    pub(super) locals: IndexVec<LocalId, Kinds>,
    /// Counts the times that a local grew, so that a loop knows whether to go round again.
    pub(super) growth: usize,
    in_loop: bool,
}

impl<'a> Inference<'a> {
    pub(super) fn run(lookup: Lookup<'a>, id: FunctionRef, may_guess: bool) -> Inferred {
        let ir = lookup.program.function(id);
        let locals = ir.variables.iter().map(|_| Kinds::default()).collect();
        let mut this = Self { lookup, id, ir, out: Inferred::default(), may_guess, locals, growth: 0, in_loop: false };
        this.out.facts.resolutions = Resolutions::for_function(ir);
        this.declare();
        if let Some(body) = ir.body {
            this.expr(body);
        }
        Inferred { reads: this.lookup.reads, ..this.out }
    }

    pub(super) fn class(&self) -> Option<ClassRef> {
        self.ir.class.map(|class| self.lookup.unit.class(class))
    }

    fn own(&self, local: LocalId) -> VariableRef {
        VariableRef { function: self.id, local }
    }

    /// Gives the variables what their declarations, their callers and other functions say of them.
    fn declare(&mut self) {
        let (ir, program) = (self.ir, self.lookup.program);
        for (local, variable) in ir.variables.iter_enumerated() {
            let usage = program.usage(self.own(local));
            if usage.is_parameter || usage.assigned_elsewhere {
                self.locals[local] = self.lookup.variable(self.own(local));
            } else if let Some(ty) = variable.ty {
                self.locals[local] = self.declared(ty);
            }
        }
        if let (Some(receiver), Some(owner)) =
            (ir.receiver.filter(|_| !ir.is_extension), program.functions[self.id].owner)
        {
            let is_static = ir.kind == FunctionKind::Static
                || program.classes[owner]
                    .ir
                    .static_initializer
                    .is_some_and(|it| self.lookup.unit.function(it) == self.id);
            let kind = if is_static { Kind::Class(owner) } else { Kind::Subtype(owner) };
            self.assign_variable(self.own(receiver), kind.into(), true);
        }
        self.mark();
        for (position, parameter) in ir.parameters.iter().enumerate() {
            let mut kinds = parameter.default.map(|default| self.expr(default)).unwrap_or_default();
            kinds.extend(self.modelled_parameter_types(position));
            if matches!(parameter.kind, ParameterKind::Rest | ParameterKind::NamedRest) {
                kinds.insert(rest_object(self.id));
            }
            self.assign_variable(self.own(parameter.variable), kinds, true);
        }
    }

    fn mark(&mut self) {
        let (ir, lookup, facts) = (self.ir, &mut self.lookup, &mut self.out.facts);
        facts.markers.extend(ir.annotations.iter().map(|annotation| lookup.marker(annotation)));
        for (position, parameter) in ir.parameters.iter().enumerate() {
            let markers = parameter.annotations.iter().map(|annotation| (position, lookup.marker(annotation)));
            facts.parameter_markers.extend(markers);
            // A library type may give a role to the parameters that are declared with it.
            let declared = ir.variables[parameter.variable].ty.map(|ty| lookup.headers.declared(lookup.unit.id, ty));
            let types = declared.into_iter().flat_map(|it| it.kinds.iter()).filter_map(Kind::library_path);
            let is_role = |effect: &Effect| matches!(effect, Effect::Role(port, ..) if port.is(Root::Declared));
            let models = types.flat_map(|ty| lookup.unit.models.at(ty)).filter(|model| model.effects().any(is_role));
            let marker = Marker { models: models.collect(), ..Marker::default() };
            facts.parameter_markers.extend((!marker.models.is_empty()).then_some((position, marker)));
        }
        if let (Some(owner), Some(name), Some(_)) = (lookup.program.functions[self.id].owner, ir.name, ir.body) {
            let libraries = lookup.headers.lineages[owner].libraries.iter();
            let overridden = libraries.flat_map(|&library| lookup.unit.models.lineage(library));
            let models = overridden.flat_map(|ty| lookup.unit.models.at(join(ty, name)));
            let marker = Marker { models: models.collect(), ..Marker::default() };
            facts.markers.extend((!marker.models.is_empty()).then_some(marker));
        }
    }

    fn modelled_parameter_types(&self, position: usize) -> impl Iterator<Item = Kind> {
        let facts = &self.out.facts;
        let own =
            facts.parameter_markers.iter().filter(move |(at, _)| *at == position).map(|(_, marker)| (marker, true));
        let markers = facts.markers.iter().map(|marker| (marker, false)).chain(own);
        markers.flat_map(move |(marker, is_own)| {
            marker.models.iter().flat_map(|model| model.effects()).filter_map(move |effect| match effect {
                Effect::Type(port, ty) if port.root == Root::Declared => match port.steps[..] {
                    [] if is_own => Some(Kind::Library(*ty)),
                    [Step::Parameter(at)] if !is_own && at.is_none_or(|at| at == position) => Some(Kind::Library(*ty)),
                    _ => None,
                },
                _ => None,
            })
        })
    }

    fn declared(&self, ty: TypeId) -> Kinds {
        self.lookup.headers.declared(self.lookup.unit.id, ty).kinds.clone()
    }

    pub(super) fn library(&self, name: &str) -> Kinds {
        Kind::Library(intern(name)).into()
    }

    pub(super) fn expr(&mut self, id: ExprId) -> Kinds {
        let (ir, unit) = (self.ir, self.lookup.unit);
        match &ir.exprs[id] {
            Expr::Literal(constant) => self.literal(*constant),
            Expr::Variable(variable) | Expr::Super(variable) => self.variable(unit.variable(*variable)),
            Expr::Function(function) => Kind::Function(unit.function(*function)).into(),
            Expr::Class(class) => Kind::Class(unit.class(*class)).into(),
            Expr::Free(_) | Expr::Member(..) | Expr::Import(_) => {
                let (_, found) = self.name(id, Use::Value);
                self.record_access(id, found, FunctionKind::Getter)
            }
            Expr::Index(object, key) => {
                let objects = self.expr(*object);
                self.expr(*key);
                match ir.exprs[*key] {
                    Expr::Literal(Constant::Text(name)) if !unit.conventions.nominal => self.keyed(id, &objects, name),
                    _ => self.elements(&objects),
                }
            }
            Expr::Element(object) => {
                let objects = self.expr(*object);
                self.elements(&objects)
            }
            Expr::Pick(results, key) => self.pick(*results, *key),
            Expr::Collection(kind, entries) => self.collection(id, *kind, entries),
            Expr::Binary(first, rest) => self.binary(*first, rest),
            Expr::Cast(value, ty) => {
                let value = self.expr(*value);
                self.constrain(self.declared(*ty), value)
            }
            Expr::Call(call) => {
                let result = self.call(id, call);
                self.fill_fields(call, &result);
                result
            }
            Expr::Assign { target, value } => {
                let kinds = self.expr(*value);
                self.assign(*target, kinds.clone());
                kinds
            }
            Expr::Append(list, value) => {
                let (lists, value) = (self.expr(*list), self.expr(*value));
                self.store(&lists, None, &value);
                Kinds::default()
            }
            Expr::Return(Some(value)) => {
                let kinds = self.expr(*value);
                let declared = ir.result.map(|ty| self.declared(ty)).unwrap_or_default();
                self.send(Slot::Result(self.id), &declared, kinds);
                Kinds::default()
            }
            Expr::Loop(body) => self.repeat(*body),
            other => self.compound(other),
        }
    }

    /// An expression whose value, if it has one, is that of some of its operands.
    fn compound(&mut self, expr: &Expr) -> Kinds {
        let mut kinds = Kinds::default();
        expr.for_each_child(|child| {
            let operand = self.expr(child);
            match expr {
                Expr::Block(_) => kinds = operand,
                Expr::If { test, .. } if child == *test => {}
                Expr::Slice { object, .. } if child != *object => {}
                Expr::If { .. } | Expr::Slice { .. } | Expr::And(_) | Expr::Or(_) | Expr::Coalesce(..) => {
                    kinds.absorb(&operand);
                }
                _ => {}
            }
        });
        if matches!(expr, Expr::Concat(_)) { self.library(self.lookup.unit.conventions.text_type) } else { kinds }
    }

    /// Only the outermost loop goes round again, so that nesting does not multiply the cost.
    fn repeat(&mut self, body: ExprId) -> Kinds {
        let (growth, was_in_loop) = (self.growth, std::mem::replace(&mut self.in_loop, true));
        self.expr(body);
        if !was_in_loop && self.growth != growth {
            self.expr(body);
        }
        self.in_loop = was_in_loop;
        Kinds::default()
    }

    fn literal(&self, constant: Constant) -> Kinds {
        let conventions = self.lookup.unit.conventions;
        match constant {
            Constant::Text(_) => self.library(conventions.text_type),
            Constant::Boolean(_) if conventions.nominal => self.library("boolean"),
            Constant::Integer(_) if conventions.nominal => self.library("int"),
            Constant::Float(_) if conventions.nominal => self.library("double"),
            _ => Kinds::default(),
        }
    }

    fn binary(&mut self, first: ExprId, rest: &[(BinaryOp, ExprId)]) -> Kinds {
        let text = Kind::Library(intern(self.lookup.unit.conventions.text_type));
        let mut kinds = self.expr(first);
        for &(operator, operand) in rest {
            let operand = self.expr(operand);
            if operator.is_comparison() {
                kinds = self.literal(Constant::Boolean(true));
            } else if operator == BinaryOp::Add && operand.iter().any(|kind| kind == text) {
                kinds = text.into();
            }
        }
        kinds
    }

    pub(super) fn variable(&mut self, variable: VariableRef) -> Kinds {
        if variable.function == self.id { self.locals[variable.local].clone() } else { self.lookup.variable(variable) }
    }

    /// Looks up a `Free` name, a `Member` or an `Import`. Also gives the kinds of a member's object.
    pub(super) fn name(&mut self, id: ExprId, usage: Use) -> (Kinds, Found) {
        let mut found = Found::default();
        let mut objects = Kinds::default();
        match self.ir.exprs[id] {
            Expr::Free(name) => found = self.lookup.free(name, usage, self.class(), Some(self.id)),
            Expr::Import(import) => self.lookup.import(self.lookup.unit, import, usage, &mut found),
            Expr::Member(object, name) => {
                objects = self.expr(object);
                if let (Expr::Super(_), Some(class)) = (&self.ir.exprs[object], self.class()) {
                    let bases = self.lookup.headers.lineages[class].supertypes();
                    let is_declared = self.lookup.inherit(Kind::Instance(class), bases, name, usage, &mut found);
                    self.lookup.base_members(class, name, usage, is_declared, &mut found);
                } else {
                    found = self.lookup.members(&objects, name, usage);
                }
                if usage == Use::Value && found.models.is_empty() && found.field.is_none() {
                    found.models.extend(self.lookup.unit.models.fallback(name));
                }
            }
            _ => found.kinds = self.expr(id),
        }
        (objects, found)
    }

    /// Notes what reading or assigning a name does, and gives the kinds of its value.
    pub(super) fn record_access(&mut self, id: ExprId, mut found: Found, accessor: FunctionKind) -> Kinds {
        let program = self.lookup.program;
        let mut resolution = Resolution::default();
        for &(method, _) in &found.methods {
            if program.function(method).kind == accessor {
                resolution.targets.push(Target::Function(method));
                found.kinds.absorb(&self.result_of(method));
            } else if !self.lookup.is_accessor(method) {
                resolution.is_method = true;
                found.kinds.insert(Kind::Function(method));
            }
        }
        if let (None, Some(Kind::Class(class))) = (found.place, found.kinds.iter().next())
            && self.lookup.unit.conventions.nominal
        {
            found.place = Some(Place::Holder(Holder::Class(class)));
        }
        let Found { kinds, names, models, place, field, scalar, .. } = found;
        if !names.is_empty()
            || !models.is_empty()
            || place.is_some()
            || field.is_some()
            || resolution.is_method
            || !resolution.targets.is_empty()
        {
            self.out.facts.resolutions.insert(id, Resolution { names, models, place, field, scalar, ..resolution });
        }
        kinds
    }

    /// `object["name"]`, which is a member in some languages and an entry in others.
    fn keyed(&mut self, id: ExprId, objects: &Kinds, name: Name) -> Kinds {
        let found = self.lookup.members(objects, name, Use::Value);
        let mut kinds = self.record_access(id, found, FunctionKind::Getter);
        kinds.absorb(&self.elements(&objects.iter().filter(|kind| !matches!(kind, Kind::Object(..))).collect()));
        kinds
    }

    fn pick(&mut self, results: ExprId, key: Name) -> Kinds {
        let mut kinds = Kinds::default();
        for kind in self.expr(results).iter() {
            let mut is_bundle = false;
            if let Kind::Object(function, maker) = kind {
                self.lookup.read(Slot::Member(kind, key), &mut kinds);
                let maker = self.lookup.program.function(function).exprs.get(maker);
                is_bundle = matches!(maker, Some(Expr::Collection(..)));
            }
            kinds.extend((key == FIRST_RESULT && !is_bundle).then_some(kind));
        }
        kinds
    }

    /// Lets the fields that `new` fills by name hold the functions that it is given.
    fn fill_fields(&mut self, call: &Call, instances: &Kinds) {
        for &argument in call.arguments.iter().filter(|_| call.kind == CallKind::New) {
            // Only what is cheap to infer a second time.
            if let Argument::Named(name, value) = argument
                && let Expr::Function(_) | Expr::Variable(_) | Expr::Free(_) = self.ir.exprs[value]
            {
                let mut functions = self.expr(value);
                functions.retain(|kind| kind.function().is_some());
                self.store(instances, Some(name), &functions);
            }
        }
    }

    pub(super) fn elements(&mut self, collections: &Kinds) -> Kinds {
        let mut kinds = Kinds::default();
        for collection in collections.iter() {
            match collection {
                Kind::Object(..) => self.lookup.read(Slot::Anything(collection), &mut kinds),
                Kind::Holding(module, ty) => {
                    kinds.absorb(&self.lookup.headers.declared(module, ty).kinds);
                }
                // A class that extends a collection has its elements.
                Kind::Instance(class) | Kind::Subtype(class) if self.lookup.unit.conventions.nominal => {
                    let (headers, info) = (self.lookup.headers, &self.lookup.program.classes[class]);
                    for base in info.ir.bases.iter().flat_map(|&base| headers.declared(info.module, base).kinds.iter())
                    {
                        if let Kind::Holding(module, ty) = base {
                            kinds.absorb(&headers.declared(module, ty).kinds);
                        }
                    }
                }
                Kind::Library(path) => {
                    let mut found = Found::default();
                    if self.lookup.unit.models.describes(path) {
                        self.lookup.library_member(collection, intern("[]"), Use::Value, &mut found);
                    }
                    kinds.extend(found.kinds.iter().filter(|kind| matches!(kind, Kind::Library(_))));
                }
                _ => {}
            }
        }
        kinds
    }

    fn collection(&mut self, id: ExprId, kind: CollectionKind, entries: &[Entry]) -> Kinds {
        let object = Kinds::from(Kind::Object(self.id, id));
        let mut kinds = object.clone();
        for entry in entries {
            match *entry {
                Entry::Item(value) => {
                    let value = self.expr(value);
                    self.store(&object, None, &value);
                }
                Entry::Pair(key, value) => {
                    self.expr(key);
                    let value = self.expr(value);
                    self.store(&object, self.text_of(key), &value);
                    // The functions of an object literal are its methods.
                    for function in value.iter().filter_map(Kind::function) {
                        self.pass_receiver(function, &object);
                    }
                }
                Entry::Spread(other) => {
                    kinds.extend(self.expr(other).iter().filter(|it| matches!(it, Kind::Object(..))))
                }
            }
        }
        if kind == CollectionKind::List {
            kinds.absorb(&self.library(self.lookup.unit.conventions.list_type));
        }
        kinds
    }

    pub(super) fn text_of(&self, key: ExprId) -> Option<Name> {
        if let Expr::Literal(Constant::Text(name)) = self.ir.exprs[key] { Some(name) } else { None }
    }
}

/// The list or map in which a function receives its remaining arguments.
pub(super) fn rest_object(function: FunctionRef) -> Kind {
    Kind::Object(function, ExprId::from_raw(u32::MAX))
}
