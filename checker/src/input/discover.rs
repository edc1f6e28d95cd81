//! Finds the source files below the paths on the command line.

use std::collections::BTreeMap;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{self, Component, Path, PathBuf};

use ignore::{DirEntry, Walk, WalkBuilder};
use starlang_dl_frontends::language_of;
use starlang_dl_ir::Language;

use super::{Filter, SkipReason};
use crate::Error;

/// A path that is either analysed or listed as skipped.
#[derive(Debug)]
pub(crate) struct Candidate {
    pub(super) path: PathBuf,
    /// The path as reports show it.
    pub(super) name: String,
    /// Whether the user asked for this very file.
    pub(super) named: bool,
    pub(super) language: Result<Language, SkipReason>,
}

/// The candidates at and below `roots`, sorted by name. A file that several roots reach is listed once.
pub(crate) fn discover(roots: &[PathBuf], filter: &Filter) -> Result<Vec<Candidate>, Error> {
    let mut by_real_path = BTreeMap::new();
    for root in roots {
        let real_root = fs::canonicalize(root).map_err(|cause| Error::Read(root.clone(), cause))?;
        if !real_root.is_dir() {
            let language = language_of(root).ok_or(SkipReason::UnsupportedLanguage);
            by_real_path.insert(real_root, Candidate::new(root.clone(), true, language));
            continue;
        }
        for candidate in
            walk(root, &real_root, filter.clone()).filter_map(|entry| entry.map_or_else(unreadable, classify))
        {
            let below = candidate.path.strip_prefix(root).unwrap_or(&candidate.path);
            by_real_path.entry(real_root.join(below)).or_insert(candidate);
        }
    }
    let mut candidates: Vec<_> = by_real_path.into_values().collect();
    candidates.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(candidates)
}

/// A value that changes when a source file below `roots` is added, removed or written.
pub fn fingerprint(roots: &[PathBuf]) -> Result<u64, Error> {
    let mut hasher = DefaultHasher::new();
    for candidate in discover(roots, &Filter::default())? {
        let stamp = fs::metadata(&candidate.path).ok().map(|metadata| (metadata.len(), metadata.modified().ok()));
        (candidate.name, stamp).hash(&mut hasher);
    }
    Ok(hasher.finish())
}

impl Candidate {
    fn new(path: PathBuf, named: bool, language: Result<Language, SkipReason>) -> Self {
        Self { name: report_name(&path), path, named, language }
    }
}

/// Only the project's own ignore files count, so that a report is the same on every machine.
fn walk(root: &Path, real_root: &Path, filter: Filter) -> Walk {
    let in_repository = real_root.ancestors().any(|folder| folder.join(".git").exists());
    WalkBuilder::new(root)
        .standard_filters(false)
        .git_ignore(true)
        .require_git(in_repository)
        .parents(in_repository)
        .filter_entry(move |entry| {
            !matches!(entry.file_name().to_str(), Some(".git" | ".hg" | ".svn"))
                && filter.admits(entry.path(), entry.file_type().is_some_and(|kind| kind.is_dir()))
        })
        .build()
}

fn classify(entry: DirEntry) -> Option<Candidate> {
    let kind = entry.file_type().filter(|kind| entry.depth() > 0 && !kind.is_dir())?;
    let language = language_of(entry.path());
    // A link may loop, or lead out of the project. One that could have hidden code is worth a mention.
    let language = if kind.is_symlink() && (language.is_some() || !entry.path().is_file()) {
        Err(SkipReason::Link)
    } else {
        Ok(language?)
    };
    Some(Candidate::new(entry.into_path(), false, language))
}

fn unreadable(error: ignore::Error) -> Option<Candidate> {
    match error {
        ignore::Error::WithDepth { err, .. } => unreadable(*err),
        ignore::Error::WithPath { path, err } if err.is_io() => {
            Some(Candidate::new(path, false, Err(SkipReason::Unreadable)))
        }
        // A malformed pattern in an ignore file, which git passes over too.
        _ => None,
    }
}

/// The path with `/` and no `./`. Bytes that are not UTF-8 are spelt out, so that no two files share a name.
fn report_name(path: &Path) -> String {
    let path: PathBuf = path.components().filter(|part| *part != Component::CurDir).collect();
    let mut name = String::new();
    for chunk in path.as_os_str().as_encoded_bytes().utf8_chunks() {
        name.extend(chunk.valid().chars().map(|c| if path::is_separator(c) { '/' } else { c }));
        name.extend(chunk.invalid().escape_ascii().map(char::from));
    }
    if name.is_empty() { ".".to_owned() } else { name }
}
