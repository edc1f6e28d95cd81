//! Any rules either compile and reach every back end, or get errors that point into their text.

use std::fs;
use std::path::{Path, PathBuf};

use starlang_dl_compiler::emit::{self, rust};
use starlang_dl_compiler::normal::Program;
use starlang_dl_compiler::plan::Plan;
use starlang_dl_compiler::{Diagnostics, Pack, Passes, Style, compile_packs, compile_query, compile_text};
use tempfile::NamedTempFile;

use crate::mutate::mutants;
use crate::samples::samples;

fn with_extension(extension: &str) -> Vec<(PathBuf, String)> {
    samples(|path: &Path| path.extension().is_some_and(|found| found == extension))
}

/// Checks `count` mutants, of which some must compile and some must not.
fn check<K>(samples: &[(K, String)], count: usize, compile: impl Fn(&str) -> Result<Program, Diagnostics>) {
    let mut accepted = 0;
    for (_, text) in mutants(samples).take(count) {
        // Shown only if the test fails, when the last one is the culprit.
        println!("{text:?}");
        match compile(&text) {
            Ok(program) => {
                check_program(&program);
                accepted += 1;
            }
            Err(errors) => check_errors(&errors, &text),
        }
    }
    assert!((1..count).contains(&accepted), "{accepted} of {count} compiled");
}

fn check_program(program: &Program) {
    // Formatting the Rust parses it.
    let rust = rust::text(&Plan::new(program), &rust::Declaration::public("Rules"));
    for code in [rust, emit::ascent(program), emit::souffle(program), emit::dot(program)] {
        assert!(!code.contains(|c: char| c.is_control() && c != '\n'), "{code}");
    }
}

fn check_errors(errors: &Diagnostics, text: &str) {
    for problem in errors.problems() {
        let (_, range) = problem.place.as_ref().unwrap_or_else(|| panic!("no place for {problem:?}"));
        assert!(text.get(range.clone()).is_some(), "{problem:?}");
    }
    let rendered = errors.render(Style::Plain);
    assert_eq!(rendered.lines().filter(|line| line.starts_with("error: ")).count(), errors.len(), "{rendered}");
}

#[test]
fn starlang() {
    let mut samples = with_extension("star");
    // A damaged path could name any file.
    samples.retain(|(_, text)| !text.contains("import \"") && !text.contains("pack \""));
    check(&samples, 400, |text| compile_text("mutant.star", text));
}

#[test]
fn queries() {
    let files = with_extension("star");
    let definitions = files.iter().flat_map(|(_, text)| text.lines()).filter_map(|line| line.split_once(" = "));
    let queries: Vec<_> =
        definitions.filter_map(|(name, rest)| Some((name, rest.strip_suffix('.')?.to_owned()))).collect();
    check(&queries, 200, |query| compile_query(query, &[] as &[Pack], Passes::All));
}

#[test]
fn ql() {
    let mut samples = with_extension("ql");
    // Its libraries would not be found.
    samples.retain(|(path, _)| !path.ends_with("queries/query.ql"));
    check(&samples, 400, |text| compile_text("mutant.ql", text));
}

#[test]
fn yaml() {
    let file = NamedTempFile::with_suffix(".yaml").unwrap();
    check(&with_extension("yaml"), 300, |text| {
        fs::write(&file, text).unwrap();
        compile_packs(&[&file], Passes::All)
    });
}
