//! Finds and parses the libraries that a query imports.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde_yaml::Value;

use super::syntax::ast::{self, Import, Item, ItemKind};
use super::{Fallible, syntax};
use crate::diagnostic::Diagnostic;
use crate::load::Loader;
use crate::source::{Author, FileId, Span};

/// The names of the file that describes a QL pack.
pub(crate) const MANIFESTS: [&str; 2] = ["qlpack.yml", "codeql-pack.yml"];

/// A query with all that it imports.
#[derive(Default)]
pub(super) struct Files {
    /// The query is the first.
    pub list: Vec<File>,
    /// By the place of an `import`, the position of the file that it names.
    pub imported: HashMap<Span, usize>,
    /// The position of `code`.
    pub library: Option<usize>,
}

pub(super) struct File {
    pub id: FileId,
    pub path: PathBuf,
    pub syntax: ast::File,
}

impl Files {
    /// `library` gives the text of `code`, if that is imported.
    pub(super) fn load(
        loader: &mut Loader,
        query: FileId,
        path: &Path,
        library: impl Fn(&Loader) -> String,
    ) -> Fallible<Self> {
        let mut files = Self::default();
        files.add(loader, query, path.to_owned())?;
        let mut next = 0;
        while let Some(file) = files.list.get(next) {
            let mut wanted = Vec::new();
            imports(&file.syntax.items, &mut wanted);
            let locate = |import: &Import| {
                let names: PathBuf = import.file.iter().map(|name| &name.value).collect();
                Ok((
                    import.span,
                    names == Path::new("code"),
                    find(&file.path, &names.with_extension("qll"), import.span)?,
                ))
            };
            for (span, is_code, path) in wanted.into_iter().map(locate).collect::<Fallible<Vec<_>>>()? {
                let position = match (path, files.library) {
                    (Some(path), _) => {
                        let id = loader.read_mentioned(&path, span)?;
                        files.add(loader, id, path)?
                    }
                    (None, Some(position)) if is_code => position,
                    (None, None) if is_code => {
                        let id = loader.sources.add("std/code.qll".to_owned(), library(loader).into(), Author::Library);
                        let position = files.add(loader, id, PathBuf::new())?;
                        *files.library.insert(position)
                    }
                    // It may name a module that is in scope.
                    (None, _) => continue,
                };
                files.imported.insert(span, position);
            }
            next += 1;
        }
        Ok(files)
    }

    fn add(&mut self, loader: &Loader, id: FileId, path: PathBuf) -> Fallible<usize> {
        if let Some(known) = self.list.iter().position(|file| file.id == id) {
            return Ok(known);
        }
        let source = &loader.sources[id];
        self.list.push(File { id, path, syntax: syntax::parse(id, &source.text, source.author)? });
        Ok(self.list.len() - 1)
    }
}

fn imports<'a>(items: &'a [Item], found: &mut Vec<&'a Import>) {
    for item in items {
        match &item.kind {
            ItemKind::Import(import) => found.push(import),
            ItemKind::Module(_, items) => imports(items, found),
            _ => {}
        }
    }
}

/// Looks beside the importing file, then at the root of its pack, then in the packs that this depends on.
fn find(importer: &Path, library: &Path, import: Span) -> Fallible<Option<PathBuf>> {
    let within = |folder: &Path| Some(folder.join(library)).filter(|path| path.is_file());
    let Some(folder) = importer.parent() else { return Ok(None) };
    if let Some(path) = within(folder) {
        return Ok(Some(path));
    }
    let real = importer.canonicalize().unwrap_or_default();
    let Some((root, manifest)) = real.ancestors().find_map(|root| Some((root, manifest_in(root)?))) else {
        return Ok(None);
    };
    if let Some(path) = within(root) {
        return Ok(Some(path));
    }
    let manifest = read(&manifest).map_err(|reason| {
        let error = Diagnostic::new(format!("cannot read `{}`: {reason}", manifest.display()));
        error.at(import, "it says where to look for this").help("mend that file")
    })?;
    let names = ["libraryPathDependencies", "dependencies"].into_iter().flat_map(|key| match &manifest[key] {
        Value::Sequence(names) => names.iter().collect(),
        Value::Mapping(versions) => versions.keys().collect(),
        name => vec![name],
    });
    Ok(names.filter_map(Value::as_str).flat_map(|name| packs_named(name, root)).find_map(|folder| within(&folder)))
}

fn manifest_in(folder: &Path) -> Option<PathBuf> {
    MANIFESTS.iter().map(|name| folder.join(name)).find(|path| path.is_file())
}

fn read(manifest: &Path) -> Result<Value, String> {
    let text = crate::load::read_rules(manifest).map_err(|error| error.to_string())?.text;
    serde_yaml::from_str(&text).map_err(|error| error.to_string())
}

/// A dependency is a path from `root`, or the name of a pack within `root` or beside it.
fn packs_named(name: &str, root: &Path) -> Vec<PathBuf> {
    let entries = [root].into_iter().chain(root.parent()).flat_map(fs::read_dir).flatten().flatten();
    let is_named = |folder: &PathBuf| {
        let declared = manifest_in(folder).and_then(|manifest| read(&manifest).ok());
        declared.map_or_else(|| folder.ends_with(name), |manifest| manifest["name"] == name)
    };
    let mut folders: Vec<_> = entries.map(|entry| entry.path()).filter(is_named).collect();
    folders.sort();
    folders.insert(0, root.join(name));
    folders
}
