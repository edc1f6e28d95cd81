//! What declarations say: the class hierarchy, written types and the annotations of classes and fields.

use index_vec::IndexVec;
use rayon::prelude::*;
use smallvec::SmallVec;
use starlang_dl_ir::{FunctionKind, Name, Type, TypeId, intern};

use super::facts::Marker;
use super::kind::{Kind, Kinds};
use super::lookup::Lookup;
use super::slots::Slots;
use super::structural;
use crate::models::Scalar;
use crate::program::{ClassRef, FunctionRef, ModuleRef, Program, Unit};

/// Past this many overriding methods, a call is taken for a library's.
const MAX_OVERRIDES: usize = 64;

#[derive(Default, PartialEq)]
pub(crate) struct Declared {
    pub(crate) kinds: Kinds,
    pub(crate) scalar: Option<Scalar>,
}

#[derive(Default)]
pub(crate) struct Lineage {
    /// The parts of the class, then its supertypes in the program, in the order in which members are looked up.
    pub(crate) classes: SmallVec<[ClassRef; 4]>,
    parts: usize,
    /// Its supertypes outside the program.
    pub(crate) libraries: SmallVec<[Name; 2]>,
    /// Functions that it extends, as JavaScript allows.
    pub(crate) functions: Vec<FunctionRef>,
    descendants: Vec<ClassRef>,
    /// Its descendants do not name it.
    is_structural: bool,
}

impl Lineage {
    pub(crate) fn supertypes(&self) -> &[ClassRef] {
        &self.classes[self.parts..]
    }

    pub(super) fn descendants(&self) -> &[ClassRef] {
        &self.descendants
    }
}

#[derive(Default)]
pub(crate) struct ClassMarkers {
    pub(crate) own: Vec<Marker>,
    /// Each with the field's index.
    pub(crate) fields: Vec<(usize, Marker)>,
}

pub(crate) struct Headers {
    types: IndexVec<ModuleRef, IndexVec<TypeId, Declared>>,
    pub(crate) lineages: IndexVec<ClassRef, Lineage>,
}

impl Headers {
    /// Headers that know no type and no supertype yet.
    pub(super) fn blank(program: &Program) -> Self {
        let types = program.units.iter().map(|unit| unit.ir.types.iter().map(|_| Declared::default()).collect());
        Self::with_types(program, types.collect())
    }

    /// Reads the declarations again with what is known by now. Also lists the modules whose types changed.
    pub(super) fn refine(&self, program: &Program, slots: &Slots) -> (Self, Vec<ModuleRef>) {
        let types = program.units.raw.par_iter().map(|unit| {
            let mut lookup = Lookup::new(program, self, slots, unit);
            unit.ir.types.iter().map(|ty| declare(&mut lookup, ty)).collect()
        });
        let refined = Self::with_types(program, IndexVec::from_vec(types.collect()));
        let changed = program.units.indices().filter(|&module| refined.types[module] != self.types[module]).collect();
        (refined, changed)
    }

    fn with_types(program: &Program, types: IndexVec<ModuleRef, IndexVec<TypeId, Declared>>) -> Self {
        let mut headers = Self { types, lineages: IndexVec::new() };
        let classes = (0..program.classes.len()).into_par_iter().map(ClassRef::new);
        let mut lineages = IndexVec::from_vec(classes.map(|class| headers.trace_lineage(program, class)).collect());
        for class in program.classes.indices() {
            for ancestor in lineages[class].classes.clone().into_iter().filter(|&ancestor| ancestor != class) {
                let ancestor: &mut Lineage = &mut lineages[ancestor];
                ancestor.descendants.push(class);
            }
        }
        let implementers = |class| (class, structural::implementers(program, &lineages, class));
        let interfaces = program.classes.indices().filter(|&class| structural::is_interface(program, &lineages, class));
        for (interface, implementers) in interfaces.map(implementers).collect::<Vec<_>>() {
            lineages[interface].descendants = implementers;
            lineages[interface].is_structural = true;
        }
        headers.lineages = lineages;
        headers
    }

    fn trace_lineage(&self, program: &Program, class: ClassRef) -> Lineage {
        let parts = program.parts(class);
        let mut lineage = Lineage { parts: parts.len(), classes: parts.clone(), ..Lineage::default() };
        let mut pending: Vec<_> = parts.iter().rev().map(|&part| (part, true)).collect();
        while let Some((next, is_listed)) = pending.pop() {
            if !is_listed {
                if lineage.classes.contains(&next) {
                    continue;
                }
                lineage.classes.push(next);
            }
            let info = &program.classes[next];
            let depth = pending.len();
            for kind in info.ir.bases.iter().flat_map(|&base| self.types[info.module][base].kinds.iter()) {
                match kind {
                    Kind::Subtype(base) => {
                        program.parts(base).into_iter().for_each(|part| pending.insert(depth, (part, false)))
                    }
                    Kind::Library(name) if !lineage.libraries.contains(&name) => lineage.libraries.push(name),
                    Kind::Prototype(function) => lineage.functions.push(function),
                    _ => {}
                }
            }
        }
        lineage
    }

    pub(crate) fn declared(&self, module: ModuleRef, ty: TypeId) -> &Declared {
        &self.types[module][ty]
    }

    pub(crate) fn scalar(&self, module: ModuleRef, ty: Option<TypeId>) -> Option<Scalar> {
        self.declared(module, ty?).scalar
    }

    /// Whether the type is one that a framework hands out, as opposed to data.
    pub(crate) fn is_library_object(&self, unit: &Unit, ty: TypeId) -> bool {
        let kinds = &self.declared(unit.id, ty).kinds;
        let is_object = |kind: Kind| kind.library_path().is_some_and(|path| unit.models.scalar(path).is_none());
        kinds.iter().any(is_object) && !kinds.iter().any(|kind| matches!(kind, Kind::Holding(..)))
    }

    pub(crate) fn extends(&self, class: ClassRef, ancestor: ClassRef) -> bool {
        self.lineages[class].classes.contains(&ancestor)
    }

    /// The class's topmost superclass in the program, under which the fields of its instances are shared.
    pub(crate) fn family(&self, program: &Program, class: ClassRef) -> ClassRef {
        let holds_fields = |&class: &ClassRef| {
            let info = &program.classes[class];
            !info.constructors.is_empty() || info.ir.fields.iter().any(|field| !field.is_static)
        };
        self.lineages[class].classes.iter().copied().rfind(holds_fields).unwrap_or(class)
    }

    /// The methods of this name in the subclasses of `class`, or `None` if there are too many to follow.
    pub(super) fn overrides(
        &self,
        program: &Program,
        class: ClassRef,
        name: Name,
    ) -> Option<SmallVec<[FunctionRef; 2]>> {
        let Some(class) = self.dispatcher(program, class, name) else { return Some(SmallVec::new()) };
        let (Lineage { descendants, is_structural, .. }, namesakes) =
            (&self.lineages[class], program.methods_named(name));
        let found: SmallVec<[FunctionRef; 2]> = if *is_structural || descendants.len() < namesakes.len() {
            let declared = descendants.iter().filter_map(|&class| program.classes[class].members.get(&name));
            let methods = declared.flat_map(|members| members.methods.iter().copied());
            methods
                .filter(|&method| program.function(method).kind == FunctionKind::Method)
                .take(MAX_OVERRIDES + 1)
                .collect()
        } else {
            let is_below = |owner| owner != class && self.extends(owner, class);
            let methods =
                namesakes.iter().copied().filter(|&method| program.functions[method].owner.is_some_and(is_below));
            methods.take(MAX_OVERRIDES + 1).collect()
        };
        (found.len() <= MAX_OVERRIDES).then_some(found)
    }

    /// The class among whose descendants a call chooses. Where interfaces are structural only they dispatch, be it the
    /// receiver's type or one that this takes the method from.
    fn dispatcher(&self, program: &Program, class: ClassRef, name: Name) -> Option<ClassRef> {
        let lineage = &self.lineages[class];
        if lineage.is_structural || !program.units[program.classes[class].module].conventions.structural_interfaces {
            return Some(class);
        }
        let declarer = lineage.classes.iter().copied().find(|&it| program.classes[it].members.contains_key(&name));
        declarer.filter(|&declarer| self.lineages[declarer].is_structural)
    }

    /// The fields that a call of the class fills in order: those of a class with no library base.
    pub(crate) fn positional_fields(&self, program: &Program, class: ClassRef) -> impl Iterator<Item = Name> {
        let lineage = &self.lineages[class];
        let parts = lineage.classes[..lineage.parts].iter().map(|&part| &program.classes[part].ir.fields);
        let fields = parts.into_iter().find(|fields| !fields.is_empty() && lineage.libraries.is_empty());
        fields.into_iter().flatten().filter(|field| !field.is_static).map(|field| field.name)
    }

    /// The initializers that run on a new instance, those of the bases first.
    pub(crate) fn initializers(&self, program: &Program, class: ClassRef) -> impl Iterator<Item = FunctionRef> {
        self.lineages[class].classes.iter().rev().filter_map(|&class| {
            let info = &program.classes[class];
            Some(program.units[info.module].function(info.ir.initializer?))
        })
    }

    pub(super) fn markers(&self, program: &Program, slots: &Slots) -> IndexVec<ClassRef, ClassMarkers> {
        let markers = program.classes.raw.par_iter().map(|class| {
            let mut lookup = Lookup::new(program, self, slots, &program.units[class.module]);
            let own = class.ir.annotations.iter().map(|annotation| lookup.marker(annotation)).collect();
            let fields = class.ir.fields.iter().enumerate();
            let fields = fields.flat_map(|(index, field)| field.annotations.iter().map(move |each| (index, each)));
            ClassMarkers { own, fields: fields.map(|(index, annotation)| (index, lookup.marker(annotation))).collect() }
        });
        IndexVec::from_vec(markers.collect())
    }
}

fn declare(lookup: &mut Lookup, ty: &Type) -> Declared {
    let unit: &Unit = lookup.unit;
    let library = |name: &str| Kinds::from(Kind::Library(intern(name)));
    let (mut kinds, element) = match ty {
        Type::Numeric(name) => return Declared { kinds: library(name), scalar: Some(Scalar::Number) },
        Type::Text => return Declared { kinds: library(unit.conventions.text_type), scalar: Some(Scalar::Text) },
        Type::Unknown => return Declared::default(),
        Type::Array(element) => (library(unit.conventions.list_type), Some(element)),
        Type::Named(path, arguments) => {
            let instances = lookup.path(path, true).kinds.iter().filter_map(instance_kind).collect();
            (instances, arguments.last())
        }
    };
    // Only a compiler holds a value to its declared type.
    let library = |kind: Kind| match kind {
        Kind::Subtype(class) if unit.conventions.structural_interfaces => {
            let is_plain = lookup.program.classes[class].ir.fields.is_empty();
            lookup.headers.lineages[class].libraries.first().copied().filter(|_| is_plain)
        }
        other => other.library_path(),
    };
    let scalar = kinds.iter().find_map(|kind| unit.models.scalar(library(kind)?)).filter(|_| unit.conventions.nominal);
    kinds.extend(element.map(|&element| Kind::Holding(unit.id, element)));
    Declared { kinds, scalar }
}

fn instance_kind(ty: Kind) -> Option<Kind> {
    match ty {
        Kind::Class(class) => Some(Kind::Subtype(class)),
        Kind::Function(function) => Some(Kind::Prototype(function)),
        other => other.library_path().map(Kind::Library),
    }
}
