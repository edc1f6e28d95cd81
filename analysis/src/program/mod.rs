//! All modules as one program: global ids, and the indexes that follow from syntax alone.

mod imports;
mod scopes;
mod usage;

use index_vec::{IndexVec, define_index_type};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use starlang_dl_ir::{
    Class, ClassId, Conventions, Field, Function, FunctionId, FunctionKind, LocalId, Module, Name, Variable,
    VariableId, join,
};

use crate::Detail;
use crate::models::Models;
pub(crate) use imports::Imported;
pub(crate) use usage::Usage;

define_index_type! { pub(crate) struct ModuleRef = u32; }
define_index_type! { pub(crate) struct FunctionRef = u32; }
define_index_type! { pub(crate) struct ClassRef = u32; }

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct VariableRef {
    pub(crate) function: FunctionRef,
    pub(crate) local: LocalId,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct FieldRef {
    pub(crate) class: ClassRef,
    pub(crate) index: usize,
}

/// A module, and where its functions and classes lie among the program's.
pub(crate) struct Unit<'p> {
    pub(crate) id: ModuleRef,
    pub(crate) ir: &'p Module,
    pub(crate) conventions: &'static Conventions,
    pub(crate) models: &'static Models,
    pub(crate) exports: FxHashMap<Name, VariableId>,
    first_function: FunctionRef,
    first_class: ClassRef,
}

impl Unit<'_> {
    pub(crate) fn function(&self, id: FunctionId) -> FunctionRef {
        self.first_function + id.index()
    }

    pub(crate) fn class(&self, id: ClassId) -> ClassRef {
        self.first_class + id.index()
    }

    pub(crate) fn variable(&self, id: VariableId) -> VariableRef {
        VariableRef { function: self.function(id.function), local: id.local }
    }

    pub(crate) fn top_level(&self) -> FunctionRef {
        self.first_function
    }
}

pub(crate) struct FunctionInfo<'p> {
    pub(crate) module: ModuleRef,
    pub(crate) ir: &'p Function,
    /// The class that lists it as a method or an initializer.
    pub(crate) owner: Option<ClassRef>,
    pub(crate) usage: IndexVec<LocalId, Usage>,
}

pub(crate) struct ClassInfo<'p> {
    pub(crate) module: ModuleRef,
    pub(crate) ir: &'p Class,
    pub(crate) qualified_name: Option<Name>,
    pub(crate) members: FxHashMap<Name, Members>,
    pub(crate) constructors: SmallVec<[FunctionRef; 2]>,
}

/// What a class itself declares under one name.
#[derive(Default)]
pub(crate) struct Members {
    pub(crate) methods: SmallVec<[FunctionRef; 2]>,
    pub(crate) field: Option<usize>,
    pub(crate) class: Option<ClassRef>,
}

pub(crate) struct Program<'p> {
    pub(crate) units: IndexVec<ModuleRef, Unit<'p>>,
    pub(crate) functions: IndexVec<FunctionRef, FunctionInfo<'p>>,
    pub(crate) classes: IndexVec<ClassRef, ClassInfo<'p>>,
    methods_by_name: FxHashMap<Name, Vec<FunctionRef>>,
    /// How often each name is used as a decorator.
    decorations: FxHashMap<Name, usize>,
    index: imports::Index,
    scopes: scopes::Scopes,
    pub(crate) has_extensions: bool,
    pub(crate) detail: Detail,
}

impl<'p> Program<'p> {
    pub(crate) fn new(modules: &'p [Module], detail: Detail) -> Self {
        let mut units = IndexVec::<ModuleRef, Unit<'p>>::new();
        let (mut first_function, mut first_class) = (FunctionRef::new(0), ClassRef::new(0));
        for ir in modules {
            let (conventions, models) = (ir.language.conventions(), Models::of(ir.language));
            let exports = ir.exports.iter().copied().collect();
            units.push(Unit { id: units.next_idx(), ir, conventions, models, exports, first_function, first_class });
            first_function += ir.functions.len();
            first_class += ir.classes.len();
        }
        let functions = IndexVec::from_vec(units.raw.par_iter().flat_map_iter(function_infos).collect());
        let classes = IndexVec::from_vec(units.raw.par_iter().flat_map_iter(class_infos).collect());

        let mut methods_by_name = FxHashMap::<Name, Vec<FunctionRef>>::default();
        let mut decorations = FxHashMap::default();
        for (id, info) in functions.iter_enumerated() {
            if let (Some(name), Some(_), FunctionKind::Method) = (info.ir.name, info.owner, info.ir.kind) {
                methods_by_name.entry(name).or_default().push(id);
            }
            for path in info.ir.annotations.iter().map(|annotation| &annotation.path) {
                let root = path.root.and_then(|root| units[info.module].ir.variable(root).name);
                path.names
                    .last()
                    .copied()
                    .or(root)
                    .into_iter()
                    .for_each(|name| *decorations.entry(name).or_default() += 1);
            }
        }
        let index = imports::Index::new(&units, &classes);
        let scopes = scopes::Scopes::new(&units, &classes);
        let has_extensions = functions.iter().any(|function| function.ir.is_extension);
        Self { units, functions, classes, methods_by_name, decorations, index, scopes, has_extensions, detail }
    }

    pub(crate) fn unit_of(&self, function: FunctionRef) -> &Unit<'p> {
        &self.units[self.functions[function].module]
    }

    pub(crate) fn function(&self, function: FunctionRef) -> &'p Function {
        self.functions[function].ir
    }

    pub(crate) fn parent(&self, function: FunctionRef) -> Option<FunctionRef> {
        self.function(function).parent.map(|parent| self.unit_of(function).function(parent))
    }

    /// The function and those around it, innermost first.
    pub(crate) fn scopes(&self, function: FunctionRef) -> impl Iterator<Item = FunctionRef> {
        std::iter::successors(Some(function), |&inner| self.parent(inner))
    }

    pub(crate) fn outer_class(&self, class: ClassRef) -> Option<ClassRef> {
        let info = &self.classes[class];
        info.ir.outer.map(|outer| self.units[info.module].class(outer))
    }

    pub(crate) fn variable(&self, variable: VariableRef) -> &'p Variable {
        &self.function(variable.function).variables[variable.local]
    }

    pub(crate) fn usage(&self, variable: VariableRef) -> Usage {
        self.functions[variable.function].usage[variable.local]
    }

    pub(crate) fn is_global(&self, variable: VariableRef) -> bool {
        self.function(variable.function).parent.is_none()
    }

    pub(crate) fn field(&self, field: FieldRef) -> &'p Field {
        &self.classes[field.class].ir.fields[field.index]
    }

    pub(crate) fn methods_named(&self, name: Name) -> &[FunctionRef] {
        self.methods_by_name.get(&name).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn times_used_as_decorator(&self, name: Name) -> usize {
        self.decorations.get(&name).copied().unwrap_or(0)
    }

    /// The function's name, after that of its class or package.
    pub(crate) fn qualified_name(&self, function: FunctionRef) -> Option<Name> {
        let info = &self.functions[function];
        let name = info.ir.name?;
        Some(match info.owner.map(|owner| self.classes[owner].qualified_name) {
            Some(class) if info.ir.kind == FunctionKind::Constructor => class.unwrap_or(name),
            Some(class) => join(class.unwrap_or_default(), name),
            None => join(self.units[info.module].ir.package.unwrap_or_default(), name),
        })
    }
}

fn function_infos<'p>(unit: &Unit<'p>) -> Vec<FunctionInfo<'p>> {
    let functions = unit.ir.functions.iter().zip(usage::scan(unit.ir));
    let mut infos: Vec<_> =
        functions.map(|(ir, usage)| FunctionInfo { module: unit.id, ir, owner: None, usage }).collect();
    for (id, class) in unit.ir.classes.iter_enumerated() {
        for member in class.methods.iter().chain(&class.initializer).chain(&class.static_initializer) {
            infos[member.index()].owner = Some(unit.class(id));
        }
    }
    infos
}

fn class_infos<'p>(unit: &Unit<'p>) -> Vec<ClassInfo<'p>> {
    let mut infos: Vec<_> = unit.ir.classes.iter().map(|class| class_info(unit, class)).collect();
    for (id, class) in unit.ir.classes.iter_enumerated() {
        if let (Some(outer), Some(name)) = (class.outer, class.name)
            && unit.ir.classes[outer].parent == class.parent
        {
            infos[outer.index()].members.entry(name).or_default().class = Some(unit.class(id));
        }
    }
    infos
}

fn class_info<'p>(unit: &Unit<'p>, ir: &'p Class) -> ClassInfo<'p> {
    let mut members = FxHashMap::<Name, Members>::default();
    let mut constructors = SmallVec::new();
    for &method in &ir.methods {
        let function = &unit.ir.functions[method];
        match (function.kind, function.name) {
            (FunctionKind::Constructor, _) => constructors.push(unit.function(method)),
            (_, Some(name)) => members.entry(name).or_default().methods.push(unit.function(method)),
            (_, None) => {}
        }
    }
    for (index, field) in ir.fields.iter().enumerate() {
        members.entry(field.name).or_default().field = Some(index);
    }
    let nesting = std::iter::successors(Some(ir), |class| class.outer.map(|outer| &unit.ir.classes[outer]));
    let package = nesting.clone().find_map(|class| class.namespace).or(unit.ir.package);
    let names: Vec<Name> = nesting.filter_map(|class| class.name).collect();
    let qualified_name = ir.name.map(|_| names.into_iter().rev().fold(package.unwrap_or_default(), join));
    ClassInfo { module: unit.id, ir, qualified_name, members, constructors }
}
