//! Finds the callees of a call, and passes kinds into and out of them.

use smallvec::SmallVec;
use starlang_dl_ir::{
    Argument, Call, CallKind, Expr, ExprId, Function, FunctionKind, Name, Parameter, ParameterKind, join,
};

use super::facts::{Resolution, Target};
use super::infer::{Inference, rest_object};
use super::kind::{Kind, Kinds};
use super::lookup::{Found, Use};
use super::slots::Slot;
use crate::Detail;
use crate::program::{ClassRef, FunctionRef, VariableRef};

/// A method of an unknown receiver is matched by name if at most this many methods have the name.
const MAX_GUESSES: usize = 4;
/// A decorator that is used more often than this is taken to leave functions as they are. Followed, its one wrapper
/// would call them all.
const MAX_DECORATIONS: usize = 2;

/// A call, with the kinds of its operands.
pub(super) struct Site<'c> {
    pub(super) id: ExprId,
    pub(super) call: &'c Call,
    pub(super) receiver: Kinds,
    pub(super) arguments: SmallVec<[Kinds; 4]>,
    pub(super) resolution: Resolution,
    pub(super) result: Kinds,
    /// The callees that the program declares, with or without a body.
    pub(super) declarations: SmallVec<[FunctionRef; 2]>,
}

impl Inference<'_> {
    pub(super) fn call(&mut self, id: ExprId, call: &Call) -> Kinds {
        let usage =
            if call.kind == CallKind::New && self.lookup.unit.conventions.nominal { Use::Type } else { Use::Callee };
        let (mut receiver, mut found) = self.name(call.callee, usage);
        if let Some(explicit) = call.receiver {
            receiver = self.expr(explicit);
        }
        let arguments = call.arguments.iter().map(|argument| self.expr(argument.value())).collect();
        let mut site = Site {
            id,
            call,
            receiver,
            arguments,
            resolution: Resolution::default(),
            result: Kinds::default(),
            declarations: SmallVec::new(),
        };

        self.find_targets(&mut site, &mut found);
        self.out.is_cut |= found.is_cut;
        if let Some(written) = self.written_name(call.callee) {
            found.name(written);
            if call.kind == CallKind::Decorate
                && self.lookup.program.times_used_as_decorator(last_segment(written)) > MAX_DECORATIONS
            {
                site.resolution.targets.clear();
            }
        }
        found.models.retain(|model| model.arity.is_none_or(|arity| arity == call.arguments.len()));
        let Found { names, models, place, is_open, is_inherited, .. } = found;
        let is_foreign = |name| self.lookup.program.methods_named(name).is_empty();
        site.resolution.is_library = is_open && !site.resolution.is_guessed
            || !models.is_empty()
            || matches!(self.ir.exprs[call.callee], Expr::Member(_, name) if is_foreign(name));
        let is_open = is_open || site.resolution.targets.is_empty();
        site.resolution = Resolution { names, models, place, is_open, is_inherited, ..site.resolution };

        for target in site.resolution.targets.clone() {
            self.enter(&mut site, target);
        }
        let is_open = site.resolution.is_open;
        if call.kind == CallKind::Decorate && is_open {
            site.result = site.arguments.first().cloned().unwrap_or_default();
        } else if is_open {
            self.call_library(&mut site);
        }
        if self.lookup.program.detail == Detail::Full {
            site.resolution.typings = self.typings(&site);
        }
        self.out.facts.resolutions.insert(id, site.resolution);
        site.result
    }

    fn find_targets(&mut self, site: &mut Site, found: &mut Found) {
        let (program, unit) = (self.lookup.program, self.lookup.unit);
        let callee = &self.ir.exprs[site.call.callee];
        if let (Expr::Super(_), Some(class)) = (callee, self.class()) {
            return self.call_super(site, class, found);
        }
        let member = if let Expr::Member(_, name) = *callee { Some(name) } else { None };
        // Called by its bare name, an extension method takes its receiver as the first argument.
        for (method, on_class) in found.methods.iter_mut().filter(|_| matches!(callee, Expr::Free(_))) {
            *on_class |= program.function(*method).is_extension;
        }
        let could_be_library =
            member.filter(|_| found.models.is_empty()).map_or(&[][..], |it| unit.models.fallback(it));
        if let Some(name) = member.filter(|_| found.methods.is_empty() && found.models.is_empty()) {
            self.find_extensions(site, name, found);
        }
        if let Some(name) = member
            && found.methods.is_empty()
            && could_be_library.is_empty()
            && site.receiver.is_empty()
        {
            self.guess(site, name, found);
        }
        if unit.conventions.nominal && !site.call.arguments.iter().any(|it| matches!(it, Argument::Spread(_))) {
            self.lookup.choose_overloads(&mut found.methods, &site.arguments);
        }
        for (method, on_class) in std::mem::take(&mut found.methods) {
            let ir = program.function(method);
            if ir.kind == FunctionKind::Getter {
                found.kinds.absorb(&self.result_of(method));
            } else if ir.kind != FunctionKind::Setter {
                self.promise(site, method);
                let is_unbound = on_class && ir.kind == FunctionKind::Method;
                let target = if is_unbound { Target::Unbound(method) } else { Target::Function(method) };
                site.resolution.targets.extend(ir.body.map(|_| target));
            }
        }
        if unit.conventions.nominal && member.is_some() && !found.models.iter().any(|model| model.describes_flow()) {
            found.kinds.extend(site.receiver.iter().filter(|kind| kind.function().is_some()));
        }
        for kind in found.kinds.clone().iter() {
            self.call_value(site, kind, found);
        }
        if unit.conventions.nominal
            && !site.resolution.targets.is_empty()
            && !found.is_cut
            && !site.resolution.is_guessed
        {
            // The receiver's library type was only an interface to the code that was found.
            found.is_open = found.models.iter().any(|model| model.describes_flow());
        }
        let is_namespace = |kind| matches!(kind, Kind::Unmodelled { calls: 0, .. } | Kind::Module(_) | Kind::Class(_));
        let is_library = |kind| matches!(kind, Kind::Library(path) if path != unit.conventions.text_type && path != unit.conventions.list_type);
        if site.resolution.targets.is_empty()
            && !site.receiver.iter().any(|kind| is_namespace(kind) || is_library(kind) && !unit.conventions.nominal)
        {
            found.models.extend(could_be_library);
        }
    }

    /// Finds the extension methods that take the arguments, and whose declared type the receiver may have.
    fn find_extensions(&self, site: &Site, name: Name, found: &mut Found) {
        let program = self.lookup.program;
        let suits = |&method: &FunctionRef| {
            let ir = program.function(method);
            ir.is_extension && accepts(ir, site.call) && self.lookup.may_receive(method, &site.receiver)
        };
        if self.lookup.unit.conventions.nominal && program.has_extensions {
            found
                .methods
                .extend(program.methods_named(name).iter().copied().filter(suits).map(|method| (method, false)));
        }
    }

    /// Matches a method by its name, if all that could take the arguments are one method and its overrides.
    fn guess(&mut self, site: &mut Site, name: Name, found: &mut Found) {
        let (program, language) = (self.lookup.program, self.lookup.unit.ir.language);
        let namesakes = program.methods_named(name);
        if namesakes.is_empty() || namesakes.len() > MAX_GUESSES {
            return;
        }
        self.out.could_guess = true;
        let suits = |&method: &FunctionRef| {
            program.unit_of(method).ir.language == language && accepts(program.function(method), site.call)
        };
        let methods: SmallVec<[FunctionRef; MAX_GUESSES]> = namesakes.iter().copied().filter(suits).collect();
        let owners = || methods.iter().filter_map(|&method| program.functions[method].owner);
        if self.may_guess && owners().any(|base| owners().all(|owner| self.lookup.headers.extends(owner, base))) {
            found.methods.extend(methods.iter().map(|&method| (method, false)));
            (found.is_open, site.resolution.is_guessed) = (true, true);
        }
    }

    /// Takes the declared result of a callee, which may have no body.
    fn promise(&mut self, site: &mut Site, function: FunctionRef) {
        site.declarations.push(function);
        let info = &self.lookup.program.functions[function];
        if let Some(ty) = info.ir.result {
            let declared = self.lookup.headers.declared(info.module, ty);
            site.result.absorb(&declared.kinds);
            site.resolution.scalar = site.resolution.scalar.or(declared.scalar);
        }
    }

    fn call_value(&mut self, site: &mut Site, callee: Kind, found: &mut Found) {
        // To call a variable of a library's function type is not to construct one.
        let unit = self.lookup.unit;
        let is_held = found.field.is_some() || matches!(self.ir.exprs[site.call.callee], Expr::Variable(_));
        if unit.conventions.nominal && is_held && matches!(callee, Kind::Library(ty) if unit.models.describes(ty)) {
            found.is_open = true;
            return;
        }
        self.lookup.describe(callee, found);
        match callee {
            Kind::Function(function) if site.call.kind == CallKind::New => {
                site.result.insert(Kind::Prototype(function));
                add_target(site, Target::New(function));
            }
            Kind::Function(function) => {
                self.promise(site, function);
                if self.lookup.program.function(function).body.is_some() {
                    add_target(site, Target::Function(function));
                }
            }
            Kind::Class(class) if site.call.kind == CallKind::Delegate => {
                let constructors = self.constructors(&self.lookup.headers.lineages[class].classes, site).into_iter();
                site.resolution.targets.extend(constructors.filter(|&it| it != self.id).map(Target::Function));
            }
            Kind::Class(class) => {
                site.result.insert(Kind::Instance(class));
                let constructors = self.constructors(&self.lookup.headers.lineages[class].classes, site);
                if constructors.is_empty() {
                    add_target(site, Target::Construct(class, None));
                    self.library_constructors(class, found);
                }
                constructors.into_iter().for_each(|it| add_target(site, Target::Construct(class, Some(it))));
            }
            Kind::Instance(_) | Kind::Subtype(_) if !self.lookup.unit.conventions.nominal => {
                let methods = self.callback_methods(callee);
                methods.into_iter().take(1).for_each(|method| add_target(site, Target::Function(method)));
            }
            Kind::Library(_) | Kind::Unmodelled { .. } => {
                found.is_open = true;
                self.name_result(site, callee, found);
            }
            _ => {}
        }
    }

    fn call_super(&mut self, site: &mut Site, class: ClassRef, found: &mut Found) {
        let lineage = &self.lookup.headers.lineages[class];
        site.receiver = std::mem::take(&mut found.kinds);
        let constructors = self.constructors(lineage.supertypes(), site);
        site.resolution
            .targets
            .extend(constructors.into_iter().chain(lineage.functions.iter().copied()).map(Target::Function));
        if site.resolution.targets.is_empty() {
            self.library_constructors(class, found);
            found.is_inherited = true;
        }
    }

    /// A class with no constructor of its own hands its arguments to that of its library base.
    fn library_constructors(&self, class: ClassRef, found: &mut Found) {
        if let Some(&base) = self.lookup.headers.lineages[class].libraries.first() {
            self.lookup.describe(Kind::Library(base), found);
        }
    }

    /// The suitable constructors of the first of these classes that has any with a body.
    fn constructors(&self, classes: &[ClassRef], site: &Site) -> SmallVec<[FunctionRef; 2]> {
        let program = self.lookup.program;
        let defined = |class: ClassRef| {
            program.classes[class].constructors.iter().copied().filter(|&it| program.function(it).body.is_some())
        };
        let first = classes.iter().find(|&&class| defined(class).next().is_some());
        let parts = first.into_iter().flat_map(|&class| program.parts(class));
        let mut candidates = parts.flat_map(defined).map(|constructor| (constructor, false)).collect();
        self.lookup.choose_overloads(&mut candidates, &site.arguments);
        candidates.into_iter().map(|(constructor, _)| constructor).collect()
    }

    /// The callee as the code spells it, if that is a dotted name; or else its last member.
    fn written_name(&self, callee: ExprId) -> Option<Name> {
        let unit = self.lookup.unit;
        let mut names = SmallVec::<[Name; 4]>::new();
        let mut next = Some(callee);
        while let Some(expr) = next.take() {
            match self.ir.exprs[expr] {
                Expr::Variable(variable) => names.extend(unit.ir.variable(variable).name),
                Expr::Free(name) => names.push(name),
                Expr::Member(object, name) => {
                    names.push(name);
                    next = Some(object).filter(|_| !unit.conventions.nominal && names.len() < names.inline_size());
                }
                _ => {}
            }
        }
        names.into_iter().rev().reduce(join)
    }

    fn enter(&mut self, site: &mut Site, target: Target) {
        let Some(function) = target.function() else { return };
        let skipped = usize::from(matches!(target, Target::Unbound(_)));
        match target {
            Target::Function(_) => self.pass_receiver(function, &site.receiver),
            Target::Unbound(_) => site.arguments.iter().take(1).for_each(|first| self.pass_receiver(function, first)),
            Target::Construct(class, _) => self.pass_receiver(function, &Kind::Instance(class).into()),
            Target::New(_) => self.pass_receiver(function, &Kind::Prototype(function).into()),
        }
        let parameters = &self.lookup.program.function(function).parameters;
        for (position, (argument, kinds)) in site.call.arguments.iter().zip(&site.arguments).skip(skipped).enumerate() {
            match *argument {
                _ if kinds.is_empty() => {}
                Argument::Positional(_) => self.pass_positional(function, position, kinds),
                Argument::Named(name, _) => self.pass_named(function, name, kinds),
                Argument::Spread(_) | Argument::NamedSpread(_) => {
                    let elements = self.elements(kinds);
                    (position..parameters.len())
                        .for_each(|position| self.pass_positional(function, position, &elements));
                }
            }
        }
        // A helper that is given many functions is treated as a library is: each call runs its own.
        for (parameter, kinds) in parameters.iter().zip(site.arguments.iter().skip(skipped)) {
            if kinds.iter().any(|kind| kind.function().is_some()) {
                site.resolution.is_open |= self.lookup.is_generic(VariableRef { function, local: parameter.variable });
            }
        }
        if !matches!(target, Target::Construct(..)) && site.resolution.scalar.is_none() {
            self.lookup.read(Slot::Result(function), &mut site.result);
        }
    }

    pub(super) fn result_of(&mut self, function: FunctionRef) -> Kinds {
        let info = &self.lookup.program.functions[function];
        let declared = info.ir.result.map(|ty| self.lookup.headers.declared(info.module, ty).kinds.clone());
        let mut kinds = declared.unwrap_or_default();
        self.lookup.read(Slot::Result(function), &mut kinds);
        kinds
    }

    /// Where types are binding, a method's class says all there is to say of its receiver.
    pub(super) fn pass_receiver(&mut self, function: FunctionRef, receiver: &Kinds) {
        let info = &self.lookup.program.functions[function];
        if let (Some(local), false) = (info.ir.receiver, self.lookup.unit.conventions.nominal) {
            let suits = |kind: Kind| match (info.owner, kind) {
                (Some(owner), Kind::Class(class)) => {
                    info.ir.kind == FunctionKind::Static && self.lookup.headers.extends(class, owner)
                }
                (Some(owner), Kind::Instance(class)) => {
                    info.ir.kind != FunctionKind::Static && self.lookup.headers.extends(class, owner)
                }
                (Some(_), _) | (None, Kind::Library(_) | Kind::Unmodelled { .. }) => false,
                (None, _) => true,
            };
            let kinds = receiver.iter().filter(|&kind| suits(kind)).collect();
            self.send(Slot::Variable(VariableRef { function, local }), &Kinds::default(), kinds);
        }
    }

    pub(super) fn pass_positional(&mut self, function: FunctionRef, position: usize, value: &Kinds) {
        let parameters = &self.lookup.program.function(function).parameters;
        let rest = parameters.iter().position(|parameter| parameter.kind == ParameterKind::Rest);
        if rest.is_some_and(|rest| position >= rest) {
            self.store(&rest_object(function).into(), None, value);
        } else if parameters.get(position).is_some_and(|parameter| parameter.kind == ParameterKind::Single) {
            self.pass(function, position, value);
        }
    }

    fn pass_named(&mut self, function: FunctionRef, name: Name, value: &Kinds) {
        let ir = self.lookup.program.function(function);
        match ir.parameters.iter().position(|parameter| ir.variables[parameter.variable].name == Some(name)) {
            Some(position) => self.pass(function, position, value),
            None => self.store(&rest_object(function).into(), Some(name), value),
        }
    }

    fn pass(&mut self, function: FunctionRef, position: usize, value: &Kinds) {
        let info = &self.lookup.program.functions[function];
        let local = info.ir.parameters[position].variable;
        let headers = self.lookup.headers;
        let untyped = Kinds::default();
        let declared = info.ir.variables[local].ty.map_or(&untyped, |ty| &headers.declared(info.module, ty).kinds);
        self.send(Slot::Variable(VariableRef { function, local }), declared, value.clone());
    }
}

/// Whether the function has a parameter for each of the call's arguments.
fn accepts(function: &Function, call: &Call) -> bool {
    let has = |kind| function.parameters.iter().any(|parameter| parameter.kind == kind);
    call.arguments.iter().enumerate().all(|(position, argument)| match *argument {
        Argument::Positional(_) => position < function.parameters.len() || has(ParameterKind::Rest),
        Argument::Named(name, _) => {
            let is_meant = |parameter: &Parameter| function.variables[parameter.variable].name == Some(name);
            function.parameters.iter().any(is_meant) || has(ParameterKind::NamedRest)
        }
        Argument::Spread(_) | Argument::NamedSpread(_) => true,
    })
}

fn add_target(site: &mut Site, target: Target) {
    if !site.resolution.targets.contains(&target) {
        site.resolution.targets.push(target);
    }
}

fn last_segment(name: Name) -> Name {
    name.rsplit('.').next().map_or(name, Name::from)
}
