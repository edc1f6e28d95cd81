//! Looks names up: in scopes, in imports, and among the members of a kind.

use smallvec::SmallVec;
use starlang_dl_ir::{Annotation, Expr, FunctionKind, Import, Name, Path, intern, join};

use super::facts::{Holder, Marker, ModelList, Names, Place};
use super::headers::Headers;
use super::kind::{Group, Kind, Kinds};
use super::slots::{Slot, Slots};
use crate::models::{Effect, Root, Scalar};
use crate::program::{ClassRef, FieldRef, FunctionRef, Imported, ModuleRef, Program, Unit, VariableRef};

/// How far re-exports are followed. It also ends their cycles.
const MAX_REEXPORT_DEPTH: usize = 6;
/// The longest path, in segments, that still names an unmodelled library value.
const MAX_PATH_SEGMENTS: usize = 10;

/// What a name is looked up as. Nominal languages let a type, a field and a method share a name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Use {
    Type,
    Value,
    Callee,
}

/// Everything that a name turned out to mean.
#[derive(Default)]
pub(super) struct Found {
    /// What its value may be.
    pub(super) kinds: Kinds,
    pub(super) names: Names,
    pub(super) models: ModelList,
    /// The methods and accessors of that name, each with whether it was found on a class rather than an instance.
    pub(super) methods: SmallVec<[(FunctionRef, bool); 2]>,
    pub(super) place: Option<Place>,
    pub(super) field: Option<FieldRef>,
    pub(super) scalar: Option<Scalar>,
    pub(super) is_open: bool,
    pub(super) is_inherited: bool,
    /// There were more overriding methods than are followed.
    pub(super) is_cut: bool,
}

impl Found {
    pub(super) fn is_empty(&self) -> bool {
        self.kinds.is_empty() && self.methods.is_empty() && self.place.is_none() && self.field.is_none()
    }

    pub(super) fn name(&mut self, name: Name) {
        if !self.names.contains(&name) {
            self.names.push(name);
        }
    }
}

/// Lookups on behalf of one module, which remember the slots that they read.
pub(super) struct Lookup<'a> {
    pub(super) program: &'a Program<'a>,
    pub(super) headers: &'a Headers,
    pub(super) unit: &'a Unit<'a>,
    pub(super) reads: Vec<Slot>,
    slots: &'a Slots,
}

impl<'a> Lookup<'a> {
    pub(super) fn new(program: &'a Program<'a>, headers: &'a Headers, slots: &'a Slots, unit: &'a Unit<'a>) -> Self {
        Self { program, headers, unit, slots, reads: Vec::new() }
    }

    pub(super) fn read(&mut self, slot: Slot, into: &mut Kinds) {
        if self.reads.last() != Some(&slot) {
            self.reads.push(slot);
        }
        if let Some(held) = self.slots.get(&slot) {
            into.absorb(&held.kinds);
        }
    }

    /// Whether sending these kinds would change the slot.
    pub(super) fn is_news(&self, slot: Slot, kinds: &Kinds) -> bool {
        let held = self.slots.get(&slot);
        kinds.iter().any(|kind| held.is_none_or(|held| held.is_news(kind)))
    }

    /// Whether the parameter is given too many functions for its own calls of them to be followed.
    pub(super) fn is_generic(&mut self, parameter: VariableRef) -> bool {
        self.reads.push(Slot::Variable(parameter));
        self.slots.get(&Slot::Variable(parameter)).is_some_and(|held| held.is_closed_to(Group::Function))
    }

    /// What a variable holds, seen from outside its function.
    pub(super) fn variable(&mut self, variable: VariableRef) -> Kinds {
        let unit = self.program.unit_of(variable.function);
        let definition = self.program.usage(variable).definition();
        match definition.map(|value| &self.program.function(variable.function).exprs[value]) {
            Some(Expr::Function(function)) => Kind::Function(unit.function(*function)).into(),
            Some(Expr::Class(class)) => Kind::Class(unit.class(*class)).into(),
            _ => {
                let mut kinds = Kinds::default();
                if let Some(ty) = self.program.variable(variable).ty {
                    let declared = self.headers.declared(unit.id, ty);
                    kinds.absorb(&declared.kinds);
                    if declared.scalar.is_some() {
                        return kinds;
                    }
                }
                self.read(Slot::Variable(variable), &mut kinds);
                kinds
            }
        }
    }

    pub(super) fn path(&mut self, path: &Path, is_type: bool) -> Found {
        let usage = if is_type { Use::Type } else { Use::Value };
        let mut names = path.names.iter().copied();
        let mut found = match path.root {
            Some(root) => Found { kinds: self.variable(self.unit.variable(root)), ..Found::default() },
            None => {
                let scope = path.scope.map(|class| self.unit.class(class));
                names.next().map(|first| self.free(first, usage, scope, None)).unwrap_or_default()
            }
        };
        for name in names {
            found = self.members(&found.kinds, name, usage);
        }
        found
    }

    pub(super) fn marker(&mut self, annotation: &Annotation) -> Marker {
        let mut found = self.path(&annotation.path, self.unit.conventions.nominal);
        for kind in found.kinds.clone().iter() {
            self.describe(kind, &mut found);
            // An annotation of the program's own means what the library annotations on it mean.
            if let Kind::Class(class) = kind {
                let info = &self.program.classes[class];
                let mut there = Self::new(self.program, self.headers, self.slots, &self.program.units[info.module]);
                for path in info.ir.annotations.iter().map(|annotation| &annotation.path) {
                    found.models.extend(there.path(path, true).models);
                }
            }
        }
        let root = annotation.path.root.and_then(|root| self.unit.ir.variable(root).name);
        found.name(root.into_iter().chain(annotation.path.names.iter().copied()).fold(Name::default(), join));
        Marker { span: annotation.span, names: found.names, models: found.models }
    }

    /// Adds the names and models of the function, class or library value itself.
    pub(super) fn describe(&self, kind: Kind, found: &mut Found) {
        let name = match kind {
            Kind::Function(function) => self.program.qualified_name(function),
            Kind::Class(class) => self.program.classes[class].qualified_name,
            other => other.library_path(),
        };
        if let Some(name) = name
            && !found.names.contains(&name)
        {
            found.names.push(name);
            if kind.library_path().is_some() {
                found.models.extend(self.unit.models.at(name));
            }
        }
    }

    /// A name that no variable has, within the given class and function.
    pub(super) fn free(
        &mut self,
        name: Name,
        usage: Use,
        class: Option<ClassRef>,
        within: Option<FunctionRef>,
    ) -> Found {
        let (program, unit) = (self.program, self.unit);
        let mut found = Found::default();
        let classes = || std::iter::successors(class, |&class| program.outer_class(class));
        if unit.conventions.implicit_members {
            for class in classes() {
                if self.declares(class, name, usage) {
                    return self.own_member(class, name, usage, within);
                }
            }
        }
        for &(_, import) in unit.ir.named_imports.iter().filter(|(imported, _)| *imported == name) {
            self.import(unit, import, usage, &mut found);
        }
        if found.is_empty() {
            self.scope_member(unit, name, usage, &mut found);
        }
        if found.is_empty() {
            found.kinds.extend(program.imported_package(unit, name).map(Kind::Module));
        }
        if !found.is_empty() {
            return found;
        }
        if unit.conventions.nominal && usage != Use::Callee {
            let qualified = join(unit.ir.package.unwrap_or_default(), name);
            if program.class_named(unit, qualified).is_some() {
                self.library_member(Kind::Library(unit.ir.package.unwrap_or_default()), name, usage, &mut found);
                return found;
            }
        }
        let mut guesses = Vec::new();
        for import in program.open_imports(unit) {
            let mut source = Found::default();
            self.import(unit, import, Use::Type, &mut source);
            let member = self.members(&source.kinds, name, usage);
            let is_guess = |kind| matches!(kind, Kind::Unmodelled { .. });
            if !member.models.is_empty() || !member.is_empty() && !member.kinds.iter().any(is_guess) {
                return member;
            }
            guesses.extend(member.kinds.iter());
        }
        if usage == Use::Callee
            && unit.conventions.implicit_members
            && unit.models.at(name).is_empty()
            && let Some(class) = classes().find(|&class| !self.headers.lineages[class].libraries.is_empty())
        {
            return self.own_member(class, name, usage, within);
        }
        self.library_member(Kind::Library(Name::default()), name, usage, &mut found);
        if found.models.is_empty() && !unit.models.knows(name) && !self.is_package(name) {
            guesses.iter().filter_map(|kind| kind.library_path()).for_each(|path| found.name(path));
            found.kinds.extend(guesses);
        }
        found
    }

    /// By convention, types and constants begin with a capital and packages do not.
    fn is_package(&self, name: Name) -> bool {
        self.unit.conventions.nominal && name.starts_with(char::is_lowercase)
    }

    /// A member of an enclosing class, named without a receiver.
    fn own_member(&mut self, class: ClassRef, name: Name, usage: Use, within: Option<FunctionRef>) -> Found {
        let program = self.program;
        let mut found = Found::default();
        self.class_member(Kind::Subtype(class), class, name, usage, &mut found);
        if found.place.is_none() && usage != Use::Type {
            let method = within.into_iter().flat_map(|inner| program.scopes(inner));
            let method = method.into_iter().find(|&function| program.functions[function].owner == Some(class));
            let holder = match method.map(|function| (function, program.function(function).receiver)) {
                Some((function, Some(local))) => Holder::Variable(VariableRef { function, local }),
                Some((_, None)) => Holder::Class(class),
                None => Holder::Enclosing(class),
            };
            found.place = Some(if usage == Use::Callee { Place::Holder(holder) } else { Place::Field(holder, name) });
        }
        found
    }

    pub(super) fn import(&mut self, importer: &Unit, import: Import, usage: Use, found: &mut Found) {
        match import {
            Import::Qualified(path) => {
                let (owner, name) = path.rsplit_once('.').unwrap_or(("", &path));
                let owner = self.qualified(importer, intern(owner));
                self.member(owner, intern(name), usage, found);
            }
            Import::Scope { path, library } => {
                let scope =
                    self.program.scope_at(importer, path, library).filter(|_| !importer.models.describes(library));
                found.kinds.insert(scope.map_or(Kind::Library(library), Kind::Module));
            }
            Import::File { path, anchored, library } => {
                let target = if anchored {
                    self.program.at_path(importer, path)
                } else {
                    self.program.below_a_root(importer, path, importer.models.knows(library))
                };
                match target {
                    Some(target) => self.imported(target, found),
                    None => {
                        found.kinds.insert(Kind::Library(library));
                    }
                }
            }
        }
    }

    /// The program's class of this name, unless a model describes the type better than its source would.
    pub(super) fn qualified(&self, from: &Unit, path: Name) -> Kind {
        let class = self.program.class_named(from, path).filter(|_| !from.models.describes(path));
        class.map_or(Kind::Library(path), Kind::Class)
    }

    fn imported(&mut self, target: Imported, found: &mut Found) {
        match target {
            Imported::Folder(path) => {
                found.kinds.insert(Kind::Folder(path));
            }
            Imported::Module(module) => {
                found.kinds.insert(Kind::Module(module));
                let unit = &self.program.units[module];
                if let Some(value) = unit.ir.exported_value {
                    self.global(unit.variable(value), found);
                }
            }
        }
    }

    fn global(&mut self, variable: VariableRef, found: &mut Found) {
        found.kinds.absorb(&self.variable(variable));
        found.place.get_or_insert(Place::Holder(Holder::Variable(variable)));
    }

    pub(super) fn members(&mut self, owners: &Kinds, name: Name, usage: Use) -> Found {
        let mut found = Found::default();
        // What a library's own type says of a method outranks what the collection may hold under that name.
        let (objects, others) = (owners.iter().filter(Kind::is_object), owners.iter().filter(|kind| !kind.is_object()));
        others.for_each(|owner| self.member(owner, name, usage, &mut found));
        if usage != Use::Callee || found.models.is_empty() {
            objects.for_each(|owner| self.member(owner, name, usage, &mut found));
        }
        found
    }

    pub(super) fn member(&mut self, owner: Kind, name: Name, usage: Use, found: &mut Found) {
        match owner {
            Kind::Class(class) | Kind::Instance(class) | Kind::Subtype(class) => {
                self.class_member(owner, class, name, usage, found);
            }
            Kind::Module(module) if self.program.units[module].ir.scope.is_some() => {
                self.scope_member(&self.program.units[module], name, usage, found);
            }
            Kind::Module(module) => self.module_member(module, name, 0, found),
            Kind::Folder(path) => self.submodule(self.unit, path, name, found),
            Kind::Function(function) if name == "prototype" => {
                found.kinds.insert(Kind::Prototype(function));
                self.read(Slot::Member(owner, name), &mut found.kinds);
            }
            Kind::Prototype(function) => {
                self.read(Slot::Member(owner, name), &mut found.kinds);
                let mut prototypes = Kinds::default();
                self.read(Slot::Member(Kind::Function(function), intern("prototype")), &mut prototypes);
                prototypes.iter().for_each(|prototype| self.read(Slot::Member(prototype, name), &mut found.kinds));
            }
            Kind::Function(_) => self.read(Slot::Member(owner, name), &mut found.kinds),
            Kind::Object(..) => {
                self.read(Slot::Member(owner, name), &mut found.kinds);
                // A method of the collection is not one of the elements.
                if usage != Use::Callee || self.unit.models.fallback(name).is_empty() {
                    self.read(Slot::Unkeyed(owner), &mut found.kinds);
                }
            }
            Kind::Holding(..) => {}
            Kind::Library(_) | Kind::Unmodelled { .. } => self.library_member(owner, name, usage, found),
        }
    }

    /// What a module's scope exports under a name. Where a class and a function share it, the use decides.
    fn scope_member(&mut self, unit: &Unit, name: Name, usage: Use, found: &mut Found) {
        let program = self.program;
        let suits = |variable: VariableRef| {
            let value = program.usage(variable).definition().map(|it| &program.function(variable.function).exprs[it]);
            usage == Use::Value || matches!(value, Some(Expr::Class(_))) == (usage == Use::Type)
        };
        let has_choice = program.in_scope(unit, name).any(suits);
        for variable in program.in_scope(unit, name).filter(|&variable| !has_choice || suits(variable)) {
            self.global(variable, found);
        }
    }

    fn module_member(&mut self, module: ModuleRef, name: Name, depth: usize, found: &mut Found) {
        let unit = &self.program.units[module];
        if let Some(&variable) = unit.exports.get(&name) {
            self.global(unit.variable(variable), found);
        } else if depth < MAX_REEXPORT_DEPTH {
            for &import in &unit.ir.reexports {
                let mut source = Found::default();
                self.import(unit, import, Use::Value, &mut source);
                for kind in source.kinds.iter() {
                    match kind {
                        Kind::Module(other) => self.module_member(other, name, depth + 1, found),
                        Kind::Library(path) if !unit.models.knows(path) => {}
                        other => self.member(other, name, Use::Value, found),
                    }
                }
            }
        }
        // A package may bind a name to its own submodule, by importing it from itself.
        if let (true, Some(path)) = (unit.ir.is_folder_index, unit.ir.import_path) {
            self.submodule(unit, path, name, found);
        }
    }

    fn submodule(&mut self, importer: &Unit, folder: Name, name: Name, found: &mut Found) {
        let path = if folder.is_empty() { name } else { Name::from(&format!("{folder}/{name}")) };
        if let Some(target) = self.program.at_path(importer, path) {
            self.imported(target, found);
        }
    }

    pub(super) fn library_member(&mut self, owner: Kind, name: Name, usage: Use, found: &mut Found) {
        let (unit, Some(owner_path)) = (self.unit, owner.library_path()) else { return };
        let path = join(owner_path, name);
        if usage != Use::Callee
            && unit.conventions.nominal
            && let class @ Kind::Class(_) = self.qualified(unit, path)
        {
            found.kinds.insert(class);
            return;
        }
        let first_model = found.models.len();
        for (depth, ty) in unit.models.lineage(owner_path).enumerate() {
            let full = if depth == 0 { path } else { join(ty, name) };
            if !found.names.contains(&full) {
                found.names.push(full);
                found.models.extend(unit.models.at(full));
            }
        }
        found.is_open = true;
        for effect in found.models[first_model..].iter().flat_map(|model| model.effects()) {
            if let Effect::Type(port, ty) = effect
                && port.is(Root::Value)
            {
                found.kinds.insert(Kind::Library(*ty));
                found.scalar = found.scalar.or(unit.models.scalar(*ty));
            }
        }
        if unit.models.knows(path)
            || usage == Use::Type
                && !self.program.open_imports(unit).any(|import| import == Import::Qualified(owner_path))
        {
            found.kinds.insert(Kind::Library(path));
        } else if !self.is_builtin(owner_path) && path.matches('.').count() < MAX_PATH_SEGMENTS {
            let calls = if let Kind::Unmodelled { calls, .. } = owner { calls } else { 0 };
            found.kinds.insert(Kind::Unmodelled { path, calls, is_part: calls > 0 });
        }
    }

    /// Whether this is the type of strings, lists or numbers, which go everywhere and which the fallback models serve.
    pub(super) fn is_builtin(&self, ty: Name) -> bool {
        let conventions = self.unit.conventions;
        ty == conventions.text_type || ty == conventions.list_type || self.unit.models.scalar(ty).is_some()
    }

    /// Whether anything of a known kind was ever stored in the object.
    pub(super) fn is_filled(&mut self, object: Kind) -> bool {
        self.reads.push(Slot::Anything(object));
        self.slots.get(&Slot::Anything(object)).is_some_and(|held| !held.kinds.is_empty())
    }

    pub(super) fn is_accessor(&self, method: FunctionRef) -> bool {
        matches!(self.program.function(method).kind, FunctionKind::Getter | FunctionKind::Setter)
    }
}
