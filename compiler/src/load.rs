//! Reads and parses packs, the files that they import, and the standard library.

mod pack;
mod ql;

use std::collections::{HashMap, HashSet, VecDeque};
use std::path::{Path, PathBuf};
use std::{fs, io};

use starlang_dl_text::Decoded;

use crate::diagnostic::{Diagnostic, Errors};
use crate::id::id;
use crate::source::{Author, FileId, Sources, Span, Spanned};
use crate::syntax::ast::{Item, ItemKind, Name, Query};
use crate::{Passes, limits, syntax, yaml};

pub use pack::{AsPack, Pack};

id!(/** A namespace. */ pub(crate) NamespaceId for Syntax.namespaces: Namespace);

/// All that was parsed.
#[derive(Debug, Default)]
pub(crate) struct Syntax {
    pub namespaces: Vec<Namespace>,
    /// The standard library, if anything imports it.
    pub library: Option<NamespaceId>,
    /// The queries, which take the place of all outputs and reported rules.
    pub queries: Vec<(NamespaceId, Spanned<Query>)>,
}

/// Items that see one another: a pack with all that it imports.
#[derive(Debug, Default)]
pub(crate) struct Namespace {
    pub items: Vec<Item>,
    pub imports_std: bool,
    /// The packs whose definitions it sees.
    pub lenders: Vec<NamespaceId>,
    /// The compiler wrote it, so it also sees the private items of the library.
    pub is_lowered: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Loader {
    pub syntax: Syntax,
    pub sources: Sources,
    pub errors: Errors,
    pub warnings: Vec<String>,
    /// The files that were read from disk.
    pub paths: Vec<PathBuf>,
    /// For each file on disk, the `import` or `pack` that first asked for it.
    pub mentions: HashMap<FileId, Span>,
    pub passes: Passes,
    /// By canonical path, the texts that an editor has not saved yet.
    pub edits: HashMap<PathBuf, String>,
    /// The rules of every YAML file, whichever pack it is in.
    taint_rules: Vec<yaml::Rule>,
    /// The QL files of every pack. Each is a program of its own.
    ql_units: Vec<crate::ql::Unit>,
    /// By canonical path, so that what is named twice is read once.
    files: HashMap<PathBuf, FileId>,
    packs: HashMap<PathBuf, NamespaceId>,
}

/// A path to read, and the text that names it.
struct Request {
    path: PathBuf,
    mention: Option<Span>,
}

impl Request {
    fn new(folder: &Path, path: &Spanned<String>) -> Self {
        Self { path: folder.join(&path.value), mention: Some(path.span) }
    }

    fn error(&self, reason: impl std::fmt::Display) -> Diagnostic {
        let error = Diagnostic::new(format!("cannot read `{}`: {reason}", self.path.display()));
        match self.mention {
            Some(span) => error.at(span, "named here"),
            None => error,
        }
    }
}

impl Loader {
    /// Loads a folder or a file into a namespace of its own.
    pub(crate) fn pack(&mut self, path: &Path) -> Option<NamespaceId> {
        self.requested_pack(&Request { path: path.to_owned(), mention: None })
    }

    /// Loads a text that is no file. Its paths start at `folder`, and it alone may name packs.
    pub(crate) fn text(&mut self, name: &str, text: String, folder: &Path) -> FileId {
        let file = self.sources.add(name.to_owned(), text.into(), Author::User);
        if has_extension(Path::new(name), &QL) {
            self.ql_unit(file, name.into(), Vec::new());
            return file;
        }
        let mut namespace = Namespace::default();
        let imports = self.parse(file, folder, &mut namespace);
        for item in &namespace.items {
            if let ItemKind::Packs(paths) = &item.kind {
                namespace
                    .lenders
                    .extend(paths.iter().filter_map(|path| self.requested_pack(&Request::new(folder, path))));
            }
        }
        self.choose_passes(&namespace.items);
        self.complete(namespace, imports);
        file
    }

    /// Turns the YAML rules into a namespace. It comes last, and only if all were read: one that was left out for an
    /// error might be the source of a mark.
    pub(crate) fn lower_yaml(&mut self) {
        if self.taint_rules.is_empty() || !self.errors.is_empty() {
            return;
        }
        let text = yaml::lower(&self.taint_rules, self.passes, &mut self.errors);
        let file = self.sources.add("lowered YAML rules".to_owned(), text.into(), Author::Library);
        let items = syntax::parse_items(file, &self.sources[file].text, &mut self.errors);
        self.lowered(Namespace { items, imports_std: true, is_lowered: true, ..Namespace::default() });
    }

    /// Adds a namespace that the compiler wrote.
    pub(crate) fn lowered(&mut self, namespace: Namespace) {
        self.complete(namespace, Vec::new());
    }

    fn choose_passes(&mut self, items: &[Item]) {
        let mut first: Option<&Name> = None;
        for item in items {
            let ItemKind::Passes(name) = &item.kind else { continue };
            let error = match (first.replace(name), Passes::named(&name.value)) {
                (None, Some(passes)) => {
                    self.passes = passes;
                    continue;
                }
                (Some(_), _) => Diagnostic::new("`passes` is set twice").at(name.span, "set again here"),
                (None, None) => Diagnostic::new("unknown choice of passes").at(name.span, "not a choice"),
            };
            self.errors.push(error.help("write one of `passes all.` and `passes declared.`"));
        }
    }

    /// Loads a query that sees the standard library and the definitions of `lenders`.
    pub(crate) fn query(&mut self, text: &str, lenders: Vec<NamespaceId>) {
        let file = self.sources.add("query".to_owned(), text.to_owned().into(), Author::User);
        let namespace = self.complete(Namespace { imports_std: true, lenders, ..Namespace::default() }, Vec::new());
        self.syntax
            .queries
            .extend(self.errors.recover(syntax::parse_query(file, text)).map(|query| (namespace, query)));
    }

    fn requested_pack(&mut self, pack: &Request) -> Option<NamespaceId> {
        let canonical = self.errors.recover(pack.path.canonicalize().map_err(|error| pack.error(error)))?;
        if let Some(&known) = self.packs.get(&canonical) {
            return Some(known);
        }
        let paths = self.errors.recover(rule_files(&pack.path).map_err(|error| pack.error(error)))?;
        if paths.is_empty() {
            self.errors.push(
                pack.error("it holds no rules")
                    .help("a pack is a folder of `.star`, `.yaml` and `.ql` files, or one such file"),
            );
        }
        let requests = paths.into_iter().map(|path| Request { path, mention: pack.mention }).collect();
        let namespace = self.complete(Namespace::default(), requests);
        self.packs.insert(canonical, namespace);
        Some(namespace)
    }

    /// Adds the requested files to `namespace`, with all that they import.
    fn complete(&mut self, mut namespace: Namespace, requests: Vec<Request>) -> NamespaceId {
        let mut requests = VecDeque::from(requests);
        let (mut members, mut ql_files) = (HashSet::new(), Vec::new());
        while let Some(request) = requests.pop_front() {
            let file = self.read(&request).map_err(|error| request.error(error));
            let Some(file) = self.errors.recover(file).filter(|&file| members.insert(file)) else { continue };
            if has_extension(&request.path, &YAML) {
                continue;
            } else if has_extension(&request.path, &QL) {
                ql_files.push((file, request.path));
                continue;
            }
            let known = namespace.items.len();
            requests.extend(self.parse(file, request.path.parent().unwrap_or(Path::new("")), &mut namespace));
            self.refuse_macro_items(&namespace.items[known..]);
        }
        if namespace.imports_std && self.syntax.library.is_none() {
            self.syntax.library = Some(self.library(starlang_dl_stdlib::RULES));
        }
        let id = self.add(namespace);
        ql_files.into_iter().for_each(|(file, path)| self.ql_unit(file, path, vec![id]));
        id
    }

    fn library(&mut self, files: &[starlang_dl_stdlib::File]) -> NamespaceId {
        let mut namespace = Namespace::default();
        for file in files {
            let id = self.sources.add(format!("std/{}", file.path), file.text.into(), Author::Library);
            namespace.items.extend(syntax::parse_items(id, file.text, &mut self.errors));
        }
        self.add(namespace)
    }

    fn add(&mut self, namespace: Namespace) -> NamespaceId {
        self.syntax.namespaces.push(namespace);
        NamespaceId::new(self.syntax.namespaces.len() - 1)
    }

    /// Adds the items of `file` to `namespace`, and returns the files that it imports.
    fn parse(&mut self, file: FileId, folder: &Path, namespace: &mut Namespace) -> Vec<Request> {
        let mut imports = Vec::new();
        for item in syntax::parse_items(file, &self.sources[file].text, &mut self.errors) {
            match &item.kind {
                ItemKind::ImportStd => namespace.imports_std = true,
                ItemKind::Import(path) => imports.push(Request::new(folder, path)),
                _ => namespace.items.push(item),
            }
        }
        imports
    }

    fn refuse_macro_items(&mut self, items: &[Item]) {
        for item in items {
            self.errors.push(match &item.kind {
                ItemKind::Packs(paths) => Diagnostic::new("a file cannot name a pack")
                    .at(paths[0].span, "only `starlang!` takes `pack`")
                    .help("bring in a file with `import \"file.star\".`"),
                ItemKind::Passes(name) => Diagnostic::new("a file cannot choose the passes")
                    .at(name.span, "only `starlang!` takes `passes`")
                    .help("give the command `--passes`"),
                _ => continue,
            });
        }
    }

    fn read(&mut self, request: &Request) -> io::Result<FileId> {
        let canonical = request.path.canonicalize()?;
        if let Some(&known) = self.files.get(&canonical) {
            return Ok(known);
        }
        let edited = self.edits.remove(&canonical).map(|text| Decoded { text, guess: None });
        let decoded = edited.map_or_else(|| read_rules(&request.path), Ok)?;
        self.warnings.extend(decoded.warning(request.path.display()));
        let file = self.sources.add(request.path.display().to_string(), decoded.text.into(), Author::User);
        self.files.insert(canonical, file);
        self.mentions.extend(request.mention.map(|span| (file, span)));
        self.paths.push(request.path.clone());
        if has_extension(&request.path, &YAML) {
            self.taint_rules.extend(yaml::read(file, &self.sources[file].text, &mut self.errors));
        }
        Ok(file)
    }
}

const YAML: [&str; 2] = ["yaml", "yml"];
const QL: [&str; 2] = ["ql", "qll"];

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|found| extensions.iter().any(|wanted| found.eq_ignore_ascii_case(wanted)))
}

pub(crate) fn read_rules(path: &Path) -> io::Result<Decoded> {
    let metadata = fs::metadata(path)?;
    if !metadata.is_file() {
        Err(io::Error::other("it is not a file"))
    } else if metadata.len() > limits::FILE_BYTES {
        Err(io::Error::other(format!("it is larger than the limit of {} MiB", limits::FILE_BYTES >> 20)))
    } else {
        Ok(Decoded::new(fs::read(path)?))
    }
}

/// A QL library counts only where it is imported, and the manifest of a QL pack is YAML but holds no rules.
fn is_rule_file(path: &Path) -> bool {
    let is_manifest =
        crate::ql::MANIFESTS.iter().any(|name| path.ends_with(name) || path.ends_with(name.replace('.', ".lock.")));
    has_extension(path, &["star", "ql"]) || has_extension(path, &YAML) && !is_manifest
}

/// The rule files of a pack, sorted. Fixtures in `tests/` and hidden entries are no rules.
fn rule_files(pack: &Path) -> io::Result<Vec<PathBuf>> {
    if !pack.is_dir() {
        return Ok(vec![pack.to_owned()]);
    }
    let (mut files, mut folders, mut visited) = (Vec::new(), VecDeque::from([pack.to_owned()]), HashSet::new());
    while let Some(folder) = folders.pop_front() {
        // A link may lead back to a folder above it.
        if !visited.insert(folder.canonicalize()?) {
            continue;
        }
        let mut names = fs::read_dir(&folder)?.map(|entry| Ok(entry?.file_name())).collect::<io::Result<Vec<_>>>()?;
        names.retain(|name| name != "tests" && !name.as_encoded_bytes().starts_with(b"."));
        names.sort();
        for path in names.iter().map(|name| folder.join(name)) {
            if path.is_dir() {
                folders.push_back(path);
            } else if is_rule_file(&path) {
                files.push(path);
            }
        }
    }
    Ok(files)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Diagnostics;
    use crate::compile::compile;

    const LIBRARY: &str = "
        input private(X), unused(X, Y).
        /// Documented.
        Sink = private.
        /// Documented.
        Flow = Sink and 1.";

    /// The rules of the output `A`.
    fn with_library(rules: &str) -> Result<String, Diagnostics> {
        let mut loader = Loader::default();
        loader.syntax.library = Some(loader.library(&[starlang_dl_stdlib::File { path: "a.star", text: LIBRARY }]));
        loader.text("test.star", format!("import std. output A. {rules}"), Path::new(""));
        let program = compile(loader)?;
        assert!(program.edges.is_empty());
        Ok(program.to_string().lines().filter(|line| line.contains(":-")).collect())
    }

    #[test]
    fn an_undocumented_item_of_the_library_is_private() {
        assert!(with_library("A = private.").unwrap_err().to_string().contains("unknown name `private`"));
    }

    #[test]
    fn a_definition_shadows_the_library_for_the_user_alone() {
        assert_eq!(
            with_library("Sink = 2. A = Sink or Flow.").unwrap(),
            "Flow(X) :- private(X), 1(X).A(X) :- 2(X).A(X) :- Flow(X)."
        );
    }

    #[test]
    fn an_extension_reaches_the_library() {
        let rules = with_library("extend Sink = 2. A = Flow.").unwrap();
        assert_eq!(rules, "Sink(X) :- private(X).Sink(X) :- 2(X).A(X) :- Sink(X), 1(X).");
    }
}
