//! The members of the program's own classes: inheritance, overriding and overloads.

use smallvec::SmallVec;
use starlang_dl_ir::{FunctionKind, Name, ParameterKind, Type, join};

use super::facts::{Holder, Place};
use super::kind::{Kind, Kinds};
use super::lookup::{Found, Lookup, Use};
use super::slots::Slot;
use crate::models::{Effect, Root, Scalar};
use crate::program::{ClassRef, FieldRef, FunctionRef, Members};

/// A class with more subclasses than this is not searched for getters that override its members.
const MAX_GETTER_SUBCLASSES: usize = 6;

impl<'a> Lookup<'a> {
    /// Whether the class or a supertype is known to declare the name for this use.
    pub(super) fn declares(&self, class: ClassRef, name: Name, usage: Use) -> bool {
        let mut lineage = self.headers.lineages[class].classes.iter();
        lineage.any(|&class| self.program.classes[class].members.get(&name).is_some_and(|it| self.serves(it, usage)))
            || self.unit.conventions.members_are_values && self.library_declares(class, name, usage)
    }

    fn library_declares(&self, class: ClassRef, name: Name, usage: Use) -> bool {
        let models = self.unit.models;
        let bases = self.headers.lineages[class].libraries.iter().flat_map(|&library| models.lineage(library));
        let is_property = |effect: &Effect| match effect {
            Effect::Type(port, _) | Effect::Role(port, ..) => matches!(port.root, Root::Value | Root::Assigned),
            _ => false,
        };
        usage != Use::Type
            && (bases.flat_map(|base| models.at(join(base, name))))
                .any(|model| usage == Use::Callee || model.effects().any(is_property))
    }

    fn serves(&self, members: &Members, usage: Use) -> bool {
        match usage {
            _ if !self.unit.conventions.nominal => true,
            Use::Type => members.class.is_some(),
            _ if self.unit.conventions.members_are_values => true,
            Use::Value => members.field.is_some() || members.class.is_some(),
            Use::Callee => !members.methods.is_empty(),
        }
    }

    pub(super) fn class_member(&mut self, owner: Kind, class: ClassRef, name: Name, usage: Use, found: &mut Found) {
        let lineage = &self.headers.lineages[class];
        if usage == Use::Callee || !self.unit.conventions.nominal {
            self.program.classes[class].qualified_name.into_iter().for_each(|class| found.name(join(class, name)));
        }
        // What other owners gave must not hide this one's library bases.
        let earlier = std::mem::take(&mut found.kinds);
        let is_declared = self.inherit(owner, &lineage.classes, name, usage, found);
        if owner == Kind::Subtype(class) && usage == Use::Callee {
            match self.headers.overrides(self.program, class, name) {
                Some(overrides) => overrides.into_iter().for_each(|method| add_method(found, method, false)),
                None => (found.is_cut, found.is_open) = (true, true),
            }
        }
        if owner == Kind::Subtype(class) && usage == Use::Value && is_declared && self.unit.conventions.nominal {
            self.overriding_getters(class, name, found);
        }
        self.base_members(class, name, usage, is_declared, found);
        found.kinds.absorb(&earlier);
    }

    /// What is a field in an interface or a base class may be computed in a subclass.
    fn overriding_getters(&self, class: ClassRef, name: Name, found: &mut Found) {
        let (program, descendants) = (self.program, self.headers.lineages[class].descendants());
        if descendants.len() <= MAX_GETTER_SUBCLASSES {
            let declared = descendants.iter().filter_map(|&class| program.classes[class].members.get(&name));
            let methods = declared.flat_map(|members| members.methods.iter().copied());
            let getters = methods.filter(|&method| program.function(method).kind == FunctionKind::Getter);
            getters.for_each(|getter| add_method(found, getter, false));
        }
    }

    /// Looks among the supertypes that are not classes of the program.
    pub(super) fn base_members(
        &mut self,
        class: ClassRef,
        name: Name,
        usage: Use,
        is_declared: bool,
        found: &mut Found,
    ) {
        let lineage = &self.headers.lineages[class];
        for &function in &lineage.functions {
            self.member(Kind::Prototype(function), name, usage, found);
        }
        if is_declared && usage != Use::Callee {
            return;
        }
        let is_known = is_declared || !found.kinds.is_empty();
        for &library in &lineage.libraries {
            let mut inherited = Found::default();
            self.library_member(Kind::Library(library), name, usage, &mut inherited);
            inherited.names.into_iter().for_each(|name| found.name(name));
            // An override keeps the roles of the method that it replaces, but not its flow.
            found.models.extend(inherited.models.into_iter().filter(|model| !is_declared || !model.describes_flow()));
            if !is_known {
                found.kinds.absorb(&inherited.kinds);
                found.scalar = found.scalar.or(inherited.scalar);
                (found.is_open, found.is_inherited) = (true, true);
            }
        }
    }

    /// Looks through `classes` in order. Returns whether one of them declares the name.
    pub(super) fn inherit(
        &mut self,
        owner: Kind,
        classes: &[ClassRef],
        name: Name,
        usage: Use,
        found: &mut Found,
    ) -> bool {
        let (program, nominal) = (self.program, self.unit.conventions.nominal);
        let is_mixed = !nominal || self.unit.conventions.members_are_values && usage != Use::Type;
        let on_class = matches!(owner, Kind::Class(_));
        let first_method = found.methods.len();
        let mut is_declared = false;
        for &class in classes {
            let info = &program.classes[class];
            if !nominal {
                self.read(Slot::Member(Kind::Class(class), name), &mut found.kinds);
                if !on_class {
                    self.read(Slot::Member(Kind::Instance(class), name), &mut found.kinds);
                }
            }
            let Some(members) = info.members.get(&name).filter(|members| self.serves(members, usage)) else { continue };
            if usage == Use::Callee || is_mixed {
                info.qualified_name.into_iter().for_each(|class| found.name(join(class, name)));
                for &method in &members.methods {
                    let mut nearer = found.methods[first_method..].iter().map(|&(nearer, _)| nearer);
                    let is_hidden = is_declared && (!nominal || nearer.any(|nearer| self.hides(nearer, method)));
                    if !is_hidden {
                        add_method(found, method, on_class);
                    }
                }
            }
            if !is_declared && (usage != Use::Callee || is_mixed) {
                match (members.field, members.class) {
                    (Some(index), _) if usage != Use::Type => self.field(FieldRef { class, index }, on_class, found),
                    (_, nested) => found.kinds.extend(nested.map(Kind::Class)),
                }
            }
            is_declared = true;
        }
        is_declared
    }

    fn field(&mut self, field: FieldRef, on_class: bool, found: &mut Found) {
        let (info, declaration) = (&self.program.classes[field.class], self.program.field(field));
        let nominal = self.unit.conventions.nominal;
        found.field.get_or_insert(field);
        info.qualified_name.into_iter().for_each(|class| found.name(join(class, declaration.name)));
        if declaration.is_static && (on_class || nominal) {
            found.place.get_or_insert(Place::Field(Holder::Class(field.class), declaration.name));
        }
        if let Some(ty) = declaration.ty {
            let declared = self.headers.declared(info.module, ty);
            found.kinds.absorb(&declared.kinds);
            found.scalar = declared.scalar;
        }
        if nominal && found.scalar.is_none() {
            self.read(Slot::Member(Kind::Instance(field.class), declaration.name), &mut found.kinds);
        }
    }

    /// A prototype does not hide its own definition, which lies in another part of the class.
    fn hides(&self, nearer: FunctionRef, method: FunctionRef) -> bool {
        let owner = |function: FunctionRef| self.program.functions[function].owner.map(|it| &self.program.classes[it]);
        let is_prototype = self.program.function(nearer).body.is_none()
            && owner(nearer).zip(owner(method)).is_some_and(|(own, other)| own.qualified_name == other.qualified_name);
        !is_prototype && self.same_signature(nearer, method)
    }

    /// Whether nothing speaks against calling an extension method on this receiver.
    pub(super) fn may_receive(&self, extension: FunctionRef, receiver: &Kinds) -> bool {
        let info = &self.program.functions[extension];
        let Some(ty) = info.ir.receiver.and_then(|local| info.ir.variables[local].ty) else { return true };
        let declared = self.headers.declared(info.module, ty);
        self.fit(&declared.kinds, declared.scalar, receiver) >= 0
    }

    /// Whether one method would override the other. A type variable matches any type.
    fn same_signature(&self, left: FunctionRef, right: FunctionRef) -> bool {
        let (left, right) = (self.parameter_types(left), self.parameter_types(right));
        left.len() == right.len()
            && left.into_iter().zip(right).all(|pair| match pair {
                (Some(Type::Named(left, _)), Some(Type::Named(right, _))) => left.names.last() == right.names.last(),
                (Some(Type::Array(_)), Some(Type::Array(_))) | (None | Some(Type::Unknown), _) => true,
                (left, right) => left == right || matches!(right, None | Some(Type::Unknown)),
            })
    }

    fn parameter_types(&self, function: FunctionRef) -> SmallVec<[Option<&'a Type>; 4]> {
        let (ir, types) = (self.program.function(function), &self.program.unit_of(function).ir.types);
        ir.parameters.iter().map(|parameter| ir.variables[parameter.variable].ty.map(|ty| &types[ty])).collect()
    }

    /// Keeps the overloads that suit the arguments best, and the methods that override those.
    pub(super) fn choose_overloads(&self, candidates: &mut SmallVec<[(FunctionRef, bool); 2]>, arguments: &[Kinds]) {
        let score = |&(function, on_class): &(FunctionRef, bool)| -> Option<i32> {
            let is_unbound = on_class && self.program.function(function).kind == FunctionKind::Method;
            self.suitability(function, arguments.get(usize::from(is_unbound)..)?)
        };
        if candidates.len() > 1
            && let Some(best) = candidates.iter().filter_map(score).max()
        {
            let chosen: SmallVec<[(FunctionRef, bool); 2]> =
                candidates.iter().filter(|it| score(it) == Some(best)).copied().collect();
            let owner = |function: FunctionRef| self.program.functions[function].owner;
            let overrides = |function, other| owner(function) != owner(other) && self.same_signature(function, other);
            candidates.retain(|&mut (function, _)| {
                chosen.iter().any(|&(other, _)| function == other || overrides(function, other))
            });
        }
    }

    /// `None` if the function cannot take this many arguments.
    fn suitability(&self, function: FunctionRef, arguments: &[Kinds]) -> Option<i32> {
        let (ir, module) = (self.program.function(function), self.program.functions[function].module);
        let is_variadic = ir.parameters.last().is_some_and(|last| last.kind == ParameterKind::Rest);
        let fixed = ir.parameters.len() - usize::from(is_variadic);
        let required = ir.parameters[..fixed].iter().filter(|parameter| parameter.default.is_none()).count();
        if arguments.len() < required || arguments.len() > fixed && !is_variadic {
            return None;
        }
        let fits = ir.parameters[..fixed].iter().zip(arguments).map(|(parameter, argument)| {
            let declared = ir.variables[parameter.variable].ty.map(|ty| self.headers.declared(module, ty));
            declared.map_or(0, |declared| self.fit(&declared.kinds, declared.scalar, argument))
        });
        Some(fits.sum::<i32>() - i32::from(is_variadic))
    }

    fn fit(&self, parameter: &Kinds, scalar: Option<Scalar>, argument: &Kinds) -> i32 {
        let models = self.unit.models;
        let pairs = || parameter.iter().flat_map(|wanted| argument.iter().map(move |given| (wanted, given)));
        let is_subtype = |(wanted, given): (Kind, Kind)| match (wanted, given.instance_of(), given) {
            (Kind::Subtype(wanted), Some(given), _) => self.headers.extends(given, wanted),
            (Kind::Library(wanted), Some(given), _) => self.headers.lineages[given].libraries.contains(&wanted),
            (Kind::Library(wanted), _, Kind::Library(given)) => models.lineage(given).any(|it| it == wanted),
            _ => false,
        };
        let is_typed = argument.iter().any(|kind| !matches!(kind, Kind::Unmodelled { .. }));
        let given_scalar = argument.iter().find_map(|kind| models.scalar(kind.library_path()?));
        if pairs().any(|(wanted, given)| {
            wanted == given || wanted.instance_of().is_some_and(|it| Some(it) == given.instance_of())
        }) {
            4
        } else if pairs().any(is_subtype) || scalar.is_some() && scalar == given_scalar {
            2
        } else if is_typed
            && (scalar.is_some() || given_scalar.is_some() && parameter.iter().any(|it| it.instance_of().is_some()))
        {
            -8
        } else {
            0
        }
    }
}

fn add_method(found: &mut Found, method: FunctionRef, on_class: bool) {
    if !found.methods.contains(&(method, on_class)) {
        found.methods.push((method, on_class));
    }
}
