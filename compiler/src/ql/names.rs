//! Modules, and what a name means in each.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::path::Path;

use indexmap::IndexMap;
use starlang_dl_general::Kind;

use super::files::Files;
use super::syntax::ast::{self, Item, ItemKind, Name, Namespace, Preamble};
use super::{Fallible, unsupported};
use crate::diagnostic::{Diagnostic, Errors, nearest};
use crate::id::id;
use crate::source::Span;

id!(/** A file or an explicit module. Those of the files come first. */ pub(super) ModuleId for Names.modules: Module);
id!(/** A class. */ pub(super) ClassId);
id!(/** A predicate as it is declared, a member or not. */ pub(super) DeclarationId);

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Type {
    Primitive(Kind),
    Class(ClassId),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Entity {
    Module(ModuleId),
    Type(Type),
    Predicate(DeclarationId),
}

type Key = (Namespace, String);

/// A name in a module.
#[derive(Debug, Clone, Copy)]
struct Entry {
    /// `None` while it is an alias that is not resolved yet.
    entity: Option<Entity>,
    span: Span,
    is_private: bool,
    is_deprecated: bool,
    is_query: bool,
}

#[derive(Default)]
pub(super) struct Module {
    parent: Option<ModuleId>,
    declared: IndexMap<Key, Entry>,
    /// Each with whether it is private.
    imports: Vec<(ModuleId, bool)>,
}

/// A declaration with its surroundings.
pub(super) struct Declared<'a, T> {
    pub syntax: &'a T,
    pub preamble: &'a Preamble,
    pub context: Context<'a>,
}

/// What a declaration takes from those that enclose it.
#[derive(Debug, Clone, Copy)]
pub(super) struct Context<'a> {
    pub module: ModuleId,
    pub class: Option<ClassId>,
    pub folder: &'a Path,
    pub has_monotonic_aggregates: bool,
}

impl Context<'_> {
    pub(super) fn within(mut self, preamble: &Preamble) -> Self {
        self.has_monotonic_aggregates |= preamble.has("language");
        self
    }
}

/// All that the files declare.
#[derive(Default)]
pub(super) struct Declarations<'a> {
    pub classes: Vec<Declared<'a, ast::Class>>,
    pub predicates: Vec<Declared<'a, ast::Predicate>>,
    pub selects: Vec<Declared<'a, ast::Select>>,
    /// The imports and aliases that are not resolved yet.
    links: Vec<(ModuleId, &'a Item)>,
}

#[derive(Default)]
pub(super) struct Names {
    modules: Vec<Module>,
    /// `code`. Its names yield to all others, so that a new one never changes a program.
    library: Option<ModuleId>,
    /// The uses of deprecated names, by their place.
    pub deprecated: RefCell<IndexMap<Span, String>>,
}

impl Names {
    pub(super) fn declare(files: &Files) -> Result<(Self, Declarations<'_>), Errors> {
        let (mut names, mut declarations, mut errors) = (Self::default(), Declarations::default(), Errors::default());
        names.modules.resize_with(files.list.len(), Module::default);
        names.library = files.library.map(ModuleId::new);
        for (position, file) in files.list.iter().enumerate() {
            let (module, folder) = (ModuleId::new(position), file.path.parent().unwrap_or(Path::new("")));
            let context = Context { module, class: None, folder, has_monotonic_aggregates: false };
            names.items(&file.syntax.items, context, &mut declarations, &mut errors);
        }
        // One import may bring in the module that the next names, so they are tried until none gets further.
        let mut links = std::mem::take(&mut declarations.links);
        loop {
            let count = links.len();
            links.retain(|&(module, item)| names.link(module, item, &files.imported).is_err());
            if links.len() == count {
                break;
            }
        }
        links.iter().for_each(|&(module, item)| _ = errors.recover(names.link(module, item, &files.imported)));
        errors.or((names, declarations))
    }

    fn items<'a>(&mut self, items: &'a [Item], outer: Context<'a>, all: &mut Declarations<'a>, errors: &mut Errors) {
        for item in items {
            let (preamble, context) = (&item.preamble, outer.within(&item.preamble));
            let (name, namespace, entity) = match &item.kind {
                ItemKind::Select(syntax) => {
                    all.selects.push(Declared { syntax, preamble, context });
                    continue;
                }
                ItemKind::Import(import) => {
                    all.links.push((outer.module, item));
                    let Some(alias) = &import.alias else { continue };
                    (alias, Namespace::Module, None)
                }
                ItemKind::Alias(name, namespace, _) => {
                    all.links.push((outer.module, item));
                    (name, *namespace, None)
                }
                ItemKind::Module(name, items) => {
                    let module = ModuleId::new(self.modules.len());
                    self.modules.push(Module { parent: Some(outer.module), ..Module::default() });
                    self.items(items, Context { module, ..context }, all, errors);
                    (name, Namespace::Module, Some(Entity::Module(module)))
                }
                ItemKind::Class(syntax) => {
                    let class = ClassId::new(all.classes.len());
                    all.classes.push(Declared { syntax, preamble, context: Context { class: Some(class), ..context } });
                    (&syntax.name, Namespace::Type, Some(Entity::Type(Type::Class(class))))
                }
                ItemKind::Predicate(syntax) => {
                    let entity = Entity::Predicate(DeclarationId::new(all.predicates.len()));
                    all.predicates.push(Declared { syntax, preamble, context });
                    (&syntax.name, Namespace::Predicate(syntax.parameters.len()), Some(entity))
                }
            };
            let [is_private, is_deprecated, is_query] = ["private", "deprecated", "query"].map(|it| preamble.has(it));
            let entry = Entry { entity, span: name.span, is_private, is_deprecated, is_query };
            let declared = &mut self.modules[outer.module.index()].declared;
            if let Some(first) = declared.insert((namespace, name.value.clone()), entry) {
                errors.push(defined_twice(name, first.span));
            }
        }
    }

    fn link(&mut self, module: ModuleId, item: &Item, files: &HashMap<Span, usize>) -> Fallible<()> {
        let (name, namespace, entity) = match &item.kind {
            ItemKind::Alias(name, namespace, target) => (name, *namespace, self.resolve(module, *namespace, target)?),
            ItemKind::Import(import) => {
                let start = match (files.get(&import.span), &import.file[..]) {
                    (Some(&file), _) => Ok(ModuleId::new(file)),
                    (None, [name]) => self.select(module, None, name).map_err(|_| no_library(import)),
                    (None, _) => Err(no_library(import)),
                };
                let target =
                    import.selections.iter().try_fold(start?, |from, name| self.select(module, Some(from), name))?;
                let Some(alias) = &import.alias else {
                    self.modules[module.index()].imports.push((target, item.preamble.has("private")));
                    return Ok(());
                };
                (alias, Namespace::Module, Entity::Module(target))
            }
            _ => return Ok(()),
        };
        let entry = self.modules[module.index()].declared.entry((namespace, name.value.clone()));
        entry.and_modify(|entry| entry.entity = Some(entity));
        Ok(())
    }

    /// What `path` means where it is written in `module`.
    pub(super) fn resolve(&self, module: ModuleId, namespace: Namespace, path: &ast::Path) -> Fallible<Entity> {
        let kinds = [Kind::Boolean, Kind::Date, Kind::Float, Kind::Int, Kind::String];
        let node = (path.name.value == "@node").then_some(Kind::Node);
        if let Some(kind) = kinds.into_iter().find(|kind| kind.name() == path.name.value).or(node) {
            return Ok(Entity::Type(Type::Primitive(kind)));
        }
        let from = path.modules.iter().try_fold(None, |from, name| self.select(module, from, name).map(Some))?;
        self.find(module, from, namespace, &path.name)
    }

    pub(super) fn ty(&self, module: ModuleId, path: &ast::Path) -> Fallible<Type> {
        match self.resolve(module, Namespace::Type, path)? {
            Entity::Type(ty) => Ok(ty),
            _ => Err(self.unknown(module, None, Namespace::Type, &path.name)),
        }
    }

    fn select(&self, module: ModuleId, from: Option<ModuleId>, name: &Name) -> Fallible<ModuleId> {
        match self.find(module, from, Namespace::Module, name)? {
            Entity::Module(found) => Ok(found),
            _ => Err(self.unknown(module, from, Namespace::Module, name)),
        }
    }

    /// The modules whose names are seen, by precedence, each with whether its private ones are too.
    /// A module that exports its own `wanted` hides what it imports.
    fn scopes(&self, module: ModuleId, from: Option<ModuleId>, wanted: Option<&Key>) -> Vec<Vec<(ModuleId, bool)>> {
        let hides = |it: ModuleId| {
            Some(it) != self.library
                && wanted.and_then(|key| self[it].declared.get(key)).is_some_and(|it| !it.is_private)
        };
        let enclosing =
            std::iter::successors(Some(from.unwrap_or(module)), |&it| self[it].parent.filter(|_| from.is_none()));
        let levels = enclosing.flat_map(|start| {
            let (mut imported, mut seen) = (vec![(start, from.is_none())], HashSet::from([start]));
            let mut next = 0;
            while let Some(&(importer, sees_private)) = imported.get(next) {
                let imports = if hides(importer) { &[][..] } else { &self[importer].imports };
                let shown = imports.iter().filter(|&&(_, is_private)| sees_private || !is_private);
                imported.extend(shown.filter(|(target, _)| seen.insert(*target)).map(|&(target, _)| (target, false)));
                next += 1;
            }
            let own = vec![imported.remove(0)];
            let (library, others) = imported.into_iter().partition(|&(it, _)| Some(it) == self.library);
            [own, others, library]
        });
        levels.collect()
    }

    /// Looks among what `from` exports, or else among what `module` sees.
    fn find(&self, module: ModuleId, from: Option<ModuleId>, namespace: Namespace, name: &Name) -> Fallible<Entity> {
        let key = (namespace, name.value.clone());
        for level in self.scopes(module, from, Some(&key)) {
            let entry = |(owner, sees_private): (ModuleId, bool)| {
                self[owner].declared.get(&key).filter(|entry| sees_private || !entry.is_private)
            };
            let mut entries = level.into_iter().filter_map(entry);
            let Some(first) = entries.next() else { continue };
            if let Some(second) = entries.find(|other| other.entity != first.entity) {
                return Err(Diagnostic::new(format!("two imports bring in `{}`", name.value))
                    .at(name.span, "ambiguous")
                    .at(first.span, "one is here")
                    .at(second.span, "the other is here")
                    .help("import one of them with `as`, and select from it with `::`"));
            }
            if first.is_deprecated {
                self.deprecated.borrow_mut().insert(name.span, name.value.clone());
            }
            return first.entity.ok_or_else(|| {
                let error = Diagnostic::new(format!("the alias `{}` stands for nothing", name.value));
                error.at(name.span, "used here").help("let it name a declaration, and not itself")
            });
        }
        Err(self.unknown(module, from, namespace, name))
    }

    fn unknown(&self, module: ModuleId, from: Option<ModuleId>, namespace: Namespace, name: &Name) -> Diagnostic {
        let text = name.value.as_str();
        if text == "QlBuiltins" {
            return unsupported("`QlBuiltins` and its big integers", name.span, "use `int` or `float`");
        }
        let owners = self.scopes(module, from, None).concat();
        let all = || owners.iter().flat_map(|&(owner, _)| &self[owner].declared);
        let noun = match namespace {
            Namespace::Module => "module",
            Namespace::Type => "type",
            Namespace::Predicate(_) => "predicate",
        };
        if let Some((_, entry)) = all().find(|((kind, other), _)| *kind == namespace && other == text) {
            let error = Diagnostic::new(format!("the {noun} `{text}` is private")).at(name.span, "used here");
            return error.at(entry.span, "declared here").help("use it only within its module, or remove `private`");
        }
        let is_alike = |kind: &Namespace| std::mem::discriminant(kind) == std::mem::discriminant(&namespace);
        let alike = || all().map(|(key, _)| key).filter(|(kind, _)| is_alike(kind));
        let help = match (alike().find(|(_, other)| other == text), nearest(text, alike().map(|(_, it)| it.as_str()))) {
            (Some((Namespace::Predicate(count), _)), _) => format!("the number of arguments of `{text}` is {count}"),
            (_, Some(other)) => format!("did you mean `{other}`?"),
            _ => "declare it, or import its library; `import code` has the code graph".to_owned(),
        };
        Diagnostic::new(format!("unknown {noun} `{text}`")).at(name.span, "not declared").help(help)
    }

    /// The query predicates that the first file declares or imports, as written.
    pub(super) fn queries(&self) -> Vec<DeclarationId> {
        let seen = self.scopes(ModuleId::new(0), None, None).concat().into_iter().flat_map(|(owner, sees_private)| {
            self[owner].declared.values().filter(move |entry| entry.is_query && (sees_private || !entry.is_private))
        });
        seen.filter_map(|entry| if let Entity::Predicate(id) = entry.entity? { Some(id) } else { None }).collect()
    }
}

pub(super) fn defined_twice(name: &Name, first: Span) -> Diagnostic {
    Diagnostic::new(format!("`{}` is declared twice", name.value))
        .at(name.span, "declared again here")
        .at(first, "first declared here")
        .help("rename one of them")
}

fn no_library(import: &ast::Import) -> Diagnostic {
    const CODEQL: [&str; 11] =
        ["codeql", "cpp", "csharp", "go", "java", "javascript", "python", "ruby", "rust", "semmle", "swift"];
    let names: Vec<_> = import.file.iter().map(|name| name.value.as_str()).collect();
    if CODEQL.contains(&names[0]) {
        return unsupported("CodeQL's own libraries", import.span, "write `import code`, which serves every language");
    }
    Diagnostic::new(format!("cannot find `{}.qll`", names.join("/")))
        .at(import.span, "no such library or module")
        .help("it is looked for beside this file, beside `qlpack.yml`, and in the packs that `qlpack.yml` depends on")
}
