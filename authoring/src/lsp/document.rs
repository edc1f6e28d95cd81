//! A rule file as the editor has it.

use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};
use starlang_dl_checker::{cache_folder, decode};
use starlang_dl_compiler::outline::{self, Definition};
use starlang_dl_compiler::{Problem, compile_edited, compile_text};

use crate::complete::is_letter;
use crate::utf16;

pub(super) struct Document {
    /// `None` until it is saved somewhere.
    pub(super) path: Option<PathBuf>,
    pub(super) text: String,
}

/// Where the standard library is written out, so that an editor can open it.
pub(super) fn library_folder() -> PathBuf {
    cache_folder().unwrap_or_else(std::env::temp_dir).join("std")
}

pub(super) fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|found| extensions.iter().any(|wanted| found.eq_ignore_ascii_case(wanted)))
}

impl Document {
    pub(super) fn read(path: PathBuf) -> Option<Self> {
        Some(Self { text: decode(fs::read(&path).ok()?), path: Some(path) })
    }

    pub(super) fn is_yaml(&self) -> bool {
        self.path.as_deref().is_some_and(|path| has_extension(path, &["yaml", "yml"]))
    }

    pub(super) fn is_ql(&self) -> bool {
        self.path.as_deref().is_some_and(|path| has_extension(path, &["ql", "qll"]))
    }

    /// What it defines.
    pub(super) fn outline(&self) -> Vec<Definition> {
        (if self.is_ql() { outline::ql_definitions } else { outline::definitions })(&self.name(), &self.text)
    }

    pub(super) fn name(&self) -> String {
        self.path.as_deref().map_or_else(|| "untitled".to_owned(), |path| path.display().to_string())
    }

    pub(super) fn offset(&self, position: &Value) -> usize {
        let [line, character] = ["line", "character"].map(|key| position[key].as_u64().unwrap_or_default() as usize);
        let start: usize = self.text.split_inclusive('\n').take(line).map(str::len).sum();
        start + utf16::offset(self.text[start..].lines().next().unwrap_or_default(), character)
    }

    pub(super) fn range(&self, bytes: &Range<usize>) -> Value {
        let position = |offset| {
            let before = &self.text[..self.text.floor_char_boundary(offset)];
            let line = before.rsplit('\n').next().unwrap_or(before);
            json!({ "line": before.matches('\n').count(), "character": utf16::units(line, line.len()) })
        };
        json!({ "start": position(bytes.start), "end": position(bytes.end) })
    }

    /// The name that the offset touches.
    pub(super) fn word(&self, offset: usize) -> Range<usize> {
        let (before, after) = self.text.split_at(offset);
        before.trim_end_matches(is_letter).len()..self.text.len() - after.trim_start_matches(is_letter).len()
    }

    /// The errors of the file by itself, or in the pack that its folder is if it has fewer there.
    pub(super) fn problems<'a>(&self, open: impl Iterator<Item = &'a Self> + Clone) -> Vec<Problem> {
        let name = self.name();
        let is_here = |problem: &Problem| problem.place.as_ref().is_none_or(|(file, _)| *file == name);
        let path = match self.path.as_deref() {
            Some(path) if path.starts_with(library_folder()) => return Vec::new(),
            Some(path) if path.is_file() => path,
            _ if self.is_yaml() => return Vec::new(),
            _ => return compile_text(&name, &self.text).err().map(|errors| errors.problems()).unwrap_or_default(),
        };
        let edits = open.filter_map(|document| Some((document.path.as_deref()?, document.text.as_str())));
        let check =
            |pack| compile_edited(pack, edits.clone()).err().map(|errors| errors.problems()).unwrap_or_default();
        let mut problems = check(path);
        if let Some(folder) = path.parent().filter(|_| problems.iter().any(|it| it.message.starts_with("unknown "))) {
            let in_pack = check(folder);
            // An error in another file may have stopped the compiler before it got to this one.
            if in_pack.iter().all(is_here) && in_pack.len() < problems.len() {
                problems = in_pack;
            }
        }
        let (here, elsewhere): (Vec<_>, Vec<_>) = problems.into_iter().partition(is_here);
        let moved = |it: Problem| Some(Problem { message: format!("in {}: {}", it.place?.0, it.message), place: None });
        here.into_iter().chain(elsewhere.into_iter().filter_map(moved)).collect()
    }
}
