//! Finds the project's own rules and fixtures.

use std::fs;
use std::path::{Path, PathBuf};

use starlang_dl_text::decode;
use walkdir::WalkDir;

const FOLDERS: [&str; 6] =
    ["cli/tests/cases", "compiler/tests", "examples", "frontends/tests", "rulesets", "stdlib/tests"];

/// The path and the text of each wanted file, in an order that no file system changes.
pub(crate) fn samples(is_wanted: impl Fn(&Path) -> bool) -> Vec<(PathBuf, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let entries = FOLDERS.iter().flat_map(|folder| WalkDir::new(root.join(folder)).sort_by_file_name());
    let paths = entries.map(|entry| entry.unwrap().into_path()).filter(|path| path.is_file() && is_wanted(path));
    let read = |path: PathBuf| (path.strip_prefix(&root).unwrap().to_owned(), decode(fs::read(&path).unwrap()));
    let samples: Vec<_> = paths.map(read).collect();
    assert!(!samples.is_empty());
    samples
}
