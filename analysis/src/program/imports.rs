//! Finds the module, folder or class that an import names.

use index_vec::IndexVec;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use starlang_dl_ir::{Language, Module, Name};

use super::{ClassInfo, ClassRef, ModuleRef, Program, Unit};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Imported {
    Module(ModuleRef),
    /// A folder of modules with no file that stands for it.
    Folder(Name),
}

#[derive(Default)]
pub(super) struct Index {
    by_path: FxHashMap<(Language, Name), Imported>,
    /// The same paths, by their last segment.
    by_stem: FxHashMap<(Language, Name), Vec<Name>>,
    classes: FxHashMap<(Language, Name), SmallVec<[ClassRef; 1]>>,
}

impl Index {
    pub(super) fn new(units: &IndexVec<ModuleRef, Unit>, classes: &IndexVec<ClassRef, ClassInfo>) -> Self {
        let mut index = Self::default();
        let importable = || units.iter().filter_map(|unit| Some((unit, unit.ir.import_path?)));
        for (unit, path) in importable() {
            index.add(unit.ir.language, path, Imported::Module(unit.id));
        }
        for (unit, path) in importable() {
            for folder in path.match_indices('/').map(|(end, _)| Name::from(&path[..end])) {
                index.add(unit.ir.language, folder, Imported::Folder(folder));
            }
        }
        for (id, class) in classes.iter_enumerated() {
            if units[class.module].conventions.nominal
                && class.ir.parent == Module::TOP_LEVEL
                && let Some(name) = class.qualified_name
            {
                index.classes.entry((units[class.module].ir.language, name)).or_default().push(id);
            }
        }
        index
    }

    fn add(&mut self, language: Language, path: Name, target: Imported) {
        self.by_path.entry((language, path)).or_insert_with(|| {
            self.by_stem.entry((language, stem(&path).into())).or_default().push(path);
            target
        });
    }
}

impl Program<'_> {
    /// What lies at exactly this import path.
    pub(crate) fn at_path(&self, importer: &Unit, path: Name) -> Option<Imported> {
        self.index.by_path.get(&(importer.ir.language, path)).copied()
    }

    /// What lies at this path below some source root, the nearest to the importer winning.
    ///
    /// A root is a folder that is not a package itself, so `import json` does not find `app/formats/json.py`. A path
    /// that a library model covers must also lie below a root that the importer does.
    pub(crate) fn below_a_root(&self, importer: &Unit, path: Name, is_modelled: bool) -> Option<Imported> {
        let candidates = self.index.by_stem.get(&(importer.ir.language, stem(&path).into()))?;
        let rooted = candidates.iter().filter_map(|candidate| {
            let root = candidate.strip_suffix(path.as_str()).filter(|root| root.is_empty() || root.ends_with('/'))?;
            let target = self.at_path(importer, *candidate)?;
            let root_is_package = matches!(
                self.at_path(importer, root.trim_end_matches('/').into()),
                Some(Imported::Module(module)) if self.units[module].ir.is_folder_index
            );
            let is_near = importer.ir.import_path.is_some_and(|own| own.starts_with(root));
            let is_module = matches!(target, Imported::Module(_));
            let plausible = if is_modelled { is_near && is_module } else { is_near || is_module };
            let is_itself = target == Imported::Module(importer.id) && is_modelled;
            (plausible && !is_itself && (!root_is_package || is_near && !is_modelled && path.contains('/')))
                .then_some((candidate, target))
        });
        let own = importer.ir.import_path.unwrap_or_default();
        rooted.max_by_key(|(candidate, _)| shared_prefix(candidate, &own)).map(|(_, target)| target)
    }

    /// The class with this qualified name. Of several, as in a repository of many projects, the nearest.
    pub(crate) fn class_named(&self, from: &Unit, name: Name) -> Option<ClassRef> {
        match self.index.classes.get(&(from.ir.language, name))?.as_slice() {
            [only] => Some(*only),
            many => many
                .iter()
                .copied()
                .max_by_key(|&class| shared_prefix(&self.units[self.classes[class].module].ir.path, &from.ir.path)),
        }
    }
}

pub(super) fn stem(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

pub(super) fn shared_prefix(left: &str, right: &str) -> usize {
    left.split('/').zip(right.split('/')).take_while(|(left, right)| left == right).count()
}
