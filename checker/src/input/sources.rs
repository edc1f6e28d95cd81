//! Reads and lowers files, and keeps their text for the report.

use std::fs;
use std::ops::Range;
use std::sync::OnceLock;

use rayon::iter::Either;
use rayon::prelude::*;
use starlang_dl_ir::{Language, Module, Name, Span};

use super::discover::Candidate;
use super::lines::{Lines, Position};
use super::{MAX_FILE_SIZE, SkipReason, Skipped};
use crate::cache::Cache;
use crate::decode;
use crate::progress::Progress;

/// Every file that a scan met. Both lists are sorted by path.
#[derive(Debug)]
pub(crate) struct Sources {
    pub(crate) analysed: Vec<Source>,
    pub(crate) skipped: Vec<Skipped>,
}

/// An analysed file.
#[derive(Debug)]
pub(crate) struct Source {
    pub(crate) path: Name,
    pub(crate) text: String,
    /// Why lowering left some of the text out.
    pub(crate) gaps: Vec<&'static str>,
    /// Built for the few files that a report cites.
    lines: OnceLock<Lines>,
}

impl Sources {
    /// Reads and lowers `candidates` on the current thread pool.
    pub(crate) fn load(candidates: Vec<Candidate>, cache: Option<&Cache>, progress: &Progress) -> (Self, Vec<Module>) {
        progress.begin_reading(candidates.len());
        let ((analysed, mut modules), skipped): ((Vec<_>, Vec<_>), Vec<_>) =
            candidates.into_par_iter().with_max_len(1).inspect(|_| progress.file_read()).partition_map(|candidate| {
                match lower(&candidate, cache) {
                    Ok(lowered) => Either::Left(lowered),
                    Err(reason) => Either::Right(Skipped { path: candidate.name, reason }),
                }
            });
        starlang_dl_frontends::reconcile_spellings(&mut modules);
        (Self { analysed, skipped }, modules)
    }

    pub(crate) fn of_text(name: &str, text: &str) -> (Self, Vec<Module>) {
        let language = starlang_dl_frontends::language_of(name.as_ref());
        let modules = Vec::from_iter(language.map(|language| starlang_dl_frontends::lower(language, name, text)));
        let analysed = modules.iter().map(|module| Source::new(module.path, text.to_owned())).collect();
        (Self { analysed, skipped: Vec::new() }, modules)
    }

    pub(crate) fn get(&self, path: Name) -> Option<&Source> {
        let index = self.analysed.binary_search_by_key(&path, |source| source.path).ok()?;
        Some(&self.analysed[index])
    }
}

impl Source {
    pub(crate) fn new(path: Name, text: String) -> Self {
        Self { path, text, gaps: Vec::new(), lines: OnceLock::new() }
    }

    /// The bytes of `span`, as a range that can slice the text.
    pub(crate) fn range(&self, span: Span) -> Range<usize> {
        self.text.floor_char_boundary(span.start as usize)..self.text.ceil_char_boundary(span.end as usize)
    }

    pub(crate) fn position(&self, offset: usize) -> Position {
        self.lines.get_or_init(|| Lines::new(&self.text)).position(offset)
    }
}

fn lower(candidate: &Candidate, cache: Option<&Cache>) -> Result<(Source, Module), SkipReason> {
    let language = candidate.language?;
    let text = read(candidate)?;
    if !candidate.named && is_minified(language, &candidate.name, &text) {
        return Err(SkipReason::Minified);
    }
    let lower = || starlang_dl_frontends::lower(language, &candidate.name, &text);
    let module = cache.map_or_else(lower, |cache| cache.module(&candidate.name, &text, lower));
    let mut source = Source::new(module.path, text);
    source.gaps.extend(module.has_syntax_errors.then_some("syntax errors"));
    source.gaps.extend(module.too_deep.then_some("nested too deeply"));
    Ok((source, module))
}

fn read(candidate: &Candidate) -> Result<String, SkipReason> {
    let metadata = fs::metadata(&candidate.path)?;
    if !metadata.is_file() {
        return Err(SkipReason::NotAFile);
    }
    if metadata.len() > MAX_FILE_SIZE {
        return Err(SkipReason::TooLarge);
    }
    let text = decode(fs::read(&candidate.path)?);
    if is_binary(&text) { Err(SkipReason::Binary) } else { Ok(text) }
}

/// One stray NUL in a comment or a string must not hide a file from the scan, so it takes a share of control codes.
fn is_binary(text: &str) -> bool {
    let head = &text.as_bytes()[..text.len().min(8192)];
    let controls = head.iter().filter(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace());
    head.contains(&0) && 20 * controls.count() > head.len()
}

/// Only JavaScript is minified. Long lines in other languages are generated code, which is worth analysing.
fn is_minified(language: Language, name: &str, text: &str) -> bool {
    const MEAN_LINE_LENGTH: usize = 500;
    language == Language::JavaScript
        && (name.ends_with(".min.js") || text.len() > MEAN_LINE_LENGTH * text.lines().count())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_javascript_counts_as_minified() {
        let dense = "a();".repeat(1000);
        assert!(is_minified(Language::JavaScript, "app.js", &dense));
        assert!(is_minified(Language::JavaScript, "app.min.js", "a();"));
        assert!(!is_minified(Language::JavaScript, "app.js", &"a();\n".repeat(1000)));
        assert!(!is_minified(Language::Java, "App.java", &dense));
    }

    #[test]
    fn a_stray_nul_does_not_make_a_file_binary() {
        assert!(!is_binary("class Terminator { char end = '\0'; }"));
        assert!(is_binary("PK\x03\x04\0\0\x08\0archive"));
    }
}
