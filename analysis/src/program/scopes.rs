//! What modules share without importing it: the exports of a scope, partial classes and global imports.

use index_vec::IndexVec;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use starlang_dl_ir::{Import, Language, Name};

use super::imports::{shared_prefix, stem};
use super::{ClassInfo, ClassRef, ModuleRef, Program, Unit, VariableRef};

/// Of a name that a scope defines many times, as a repository of C programs does `main`, only so many are looked at.
const MAX_NAMESAKES: usize = 256;
const MAX_PARTS: usize = 64;

type Scope = (Language, Name);
type Namesakes = SmallVec<[(ModuleRef, VariableRef); 1]>;

#[derive(Default)]
pub(super) struct Scopes {
    exports: FxHashMap<(Scope, Name), Namesakes>,
    /// The first module of each scope, by the last segment of the scope and by its package.
    by_stem: FxHashMap<Scope, Vec<ModuleRef>>,
    parts: FxHashMap<(Language, Option<Name>, Name), Vec<ClassRef>>,
    global_imports: [Vec<Import>; Language::ALL.len()],
}

impl Scopes {
    pub(super) fn new(units: &IndexVec<ModuleRef, Unit>, classes: &IndexVec<ClassRef, ClassInfo>) -> Self {
        let mut all = Self::default();
        let mut first_modules = FxHashMap::default();
        for unit in units {
            let (language, global) = (unit.ir.language, &mut all.global_imports[unit.ir.language as usize]);
            for import in &unit.ir.global_imports {
                global.extend((!global.contains(import)).then_some(*import));
            }
            let Some(scope) = unit.ir.scope else { continue };
            for &(name, variable) in &unit.ir.exports {
                let namesakes = all.exports.entry(((language, scope), name)).or_default();
                namesakes.extend((namesakes.len() < MAX_NAMESAKES).then(|| (unit.id, unit.variable(variable))));
            }
            if *first_modules.entry((language, scope)).or_insert(unit.id) == unit.id {
                let names = [Some(Name::from(stem(&scope))), unit.ir.package].into_iter().flatten();
                names.for_each(|name| all.by_stem.entry((language, name)).or_default().push(unit.id));
            }
        }
        for (id, class) in classes.iter_enumerated() {
            if let Some(key) = part_key(&units[class.module], class) {
                let parts = all.parts.entry(key).or_default();
                parts.extend((parts.len() < MAX_PARTS).then_some(id));
            }
        }
        all
    }
}

fn part_key(unit: &Unit, class: &ClassInfo) -> Option<(Language, Option<Name>, Name)> {
    Some((unit.ir.language, unit.ir.scope, class.qualified_name.filter(|_| class.ir.is_partial)?))
}

impl Program<'_> {
    /// The variables that the module's scope exports under this name: all those that are nearest to the module.
    pub(crate) fn in_scope(&self, unit: &Unit, name: Name) -> impl Iterator<Item = VariableRef> {
        let namesakes = unit.ir.scope.and_then(|scope| self.scopes.exports.get(&((unit.ir.language, scope), name)));
        let namesakes = namesakes.map_or(&[][..], SmallVec::as_slice);
        let nearness = move |module: ModuleRef| match namesakes {
            [_] => 0,
            _ => shared_prefix(&self.units[module].ir.path, &unit.ir.path),
        };
        let nearest = namesakes.iter().map(|&(module, _)| nearness(module)).max();
        namesakes.iter().filter(move |&&(module, _)| Some(nearness(module)) == nearest).map(|&(_, variable)| variable)
    }

    /// A module of the scope that an import path means. Where the two share no more than their last segment, the importer
    /// must lie below the folder that the rest of the path would stand for; else it is a library with a common name.
    pub(crate) fn scope_at(&self, importer: &Unit, path: Name, library: Name) -> Option<ModuleRef> {
        let names = [stem(&path), library.rsplit('.').next().unwrap_or_default()];
        let candidates = names.into_iter().filter_map(|it| self.scopes.by_stem.get(&(importer.ir.language, it.into())));
        let rank = |&module: &ModuleRef| {
            let ir = self.units[module].ir;
            let scope = ir.scope.filter(|_| ir.scope != importer.ir.scope)?;
            let shared_end = scope.rsplit('/').zip(path.rsplit('/')).take_while(|(own, wanted)| own == wanted).count();
            let nearness = shared_prefix(&scope, &importer.ir.path);
            let depth = if scope.is_empty() { 0 } else { scope.split('/').count() };
            (shared_end > 1 || nearness + shared_end >= depth).then_some((shared_end, nearness, module))
        };
        candidates.flatten().filter_map(rank).max().map(|(.., module)| module)
    }

    /// A module of an imported scope whose package has this name, which its path need not show.
    pub(crate) fn imported_package(&self, importer: &Unit, name: Name) -> Option<ModuleRef> {
        self.scopes.by_stem.get(&(importer.ir.language, name))?;
        let mut scopes = importer.ir.named_imports.iter().filter_map(|&(_, import)| match import {
            Import::Scope { path, library } => self.scope_at(importer, path, library),
            _ => None,
        });
        scopes.find(|&module| self.units[module].ir.package == Some(name))
    }

    /// The classes that are one with this, itself included, in the same order for each of them.
    pub(crate) fn parts(&self, class: ClassRef) -> SmallVec<[ClassRef; 4]> {
        let info = &self.classes[class];
        let parts = part_key(&self.units[info.module], info).and_then(|key| self.scopes.parts.get(&key));
        parts.filter(|parts| parts.contains(&class)).map_or(smallvec::smallvec![class], |parts| parts[..].into())
    }

    pub(crate) fn open_imports<'a>(&'a self, unit: &'a Unit) -> impl Iterator<Item = Import> + 'a {
        unit.ir.open_imports.iter().chain(&self.scopes.global_imports[unit.ir.language as usize]).copied()
    }
}
