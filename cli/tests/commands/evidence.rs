//! Reads what the repository's fixtures claim of the shipped rules and the standard library.

use std::fs;
use std::path::{Path, PathBuf};

use starlang_dl_frontends::language_of;
use starlang_dl_ir::Language;
use walkdir::WalkDir;

use crate::ROOT;

/// A name that a comment lists after a keyword.
pub(crate) struct Mention {
    pub(crate) name: String,
    pub(crate) language: Language,
    /// `path:line`, with the path from the repository's root.
    pub(crate) place: String,
}

/// The files below `folder`, sorted. Paths start at the repository's root.
pub(crate) fn files(folder: impl AsRef<Path>) -> Vec<(PathBuf, String)> {
    let entries = WalkDir::new(Path::new(ROOT).join(folder)).sort_by_file_name().into_iter().flatten();
    let read = |path: PathBuf| {
        (path.strip_prefix(ROOT).unwrap().to_owned(), starlang_dl_checker::decode(fs::read(&path).unwrap()))
    };
    entries.filter(|entry| entry.file_type().is_file()).map(|entry| read(entry.into_path())).collect()
}

/// The rules that follow `keyword` in the fixtures of a shipped pack.
pub(crate) fn rules(pack: &str, keyword: &str) -> Vec<Mention> {
    mentions(format!("rulesets/{pack}/tests"), keyword, |list| {
        list.split(',').filter_map(|entry| entry.split_whitespace().next()).collect()
    })
}

/// The predicates that follow `keyword` in the fixtures of the standard library.
pub(crate) fn predicates(keyword: &str) -> Vec<Mention> {
    mentions("stdlib/tests", keyword, |list| {
        let words = list.split_whitespace().take_while(|word| word.starts_with(char::is_uppercase));
        words.filter_map(|word| word.split(|c: char| !c.is_alphanumeric()).next()).collect()
    })
}

/// Each word of a case's query, where the case has a hit for that query.
pub(crate) fn queried() -> Vec<Mention> {
    let mut used = Vec::new();
    for case in fs::read_dir(Path::new(ROOT).join("cli/tests/cases/code")).unwrap() {
        let case = case.unwrap().path();
        let hits = mentions(&case, "@hit", |list| list.split_whitespace().collect());
        for (_, text) in files(&case) {
            let checks = text.lines().filter_map(|line| line.split_once("@check ")?.1.split_once(": query "));
            for (check, query) in checks {
                let words = query.split('"').step_by(2).flat_map(|code| code.split(|c: char| !c.is_alphanumeric()));
                for word in words {
                    let at = |hit: &Mention| Mention { name: word.to_owned(), place: hit.place.clone(), ..*hit };
                    used.extend(hits.iter().filter(|hit| hit.name == check).map(at));
                }
            }
        }
    }
    used
}

fn mentions(folder: impl AsRef<Path>, keyword: &str, names: fn(&str) -> Vec<&str>) -> Vec<Mention> {
    let mut mentions = Vec::new();
    for (path, text) in files(folder) {
        let Some(language) = language_of(&path) else { continue };
        for (number, line) in (1..).zip(text.lines()) {
            let place = format!("{}:{number}", path.display()).replace('\\', "/");
            let starts_word = |at: usize| !line[..at].ends_with(|c: char| c.is_alphanumeric() || c == '-');
            for (at, _) in line.match_indices(keyword).filter(|&(at, _)| starts_word(at)) {
                let mention = |name: &str| Mention { name: name.to_owned(), language, place: place.clone() };
                mentions.extend(names(&line[at + keyword.len()..]).into_iter().map(mention));
            }
        }
    }
    mentions
}
