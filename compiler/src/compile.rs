//! The ways in, and the pipeline behind them.

use std::path::Path;

use crate::diagnostic::{Diagnostics, Errors};
use crate::load::{AsPack, Loader, Syntax};
use crate::normal::Program;
use crate::source::Sources;
use crate::{Passes, assemble, check, expand, stratify};

/// Compiles packs, each a folder or one file, into one program.
pub fn compile_packs(packs: &[impl AsPack], passes: Passes) -> Result<Program, Diagnostics> {
    let mut loader = Loader::default();
    loader.passes = passes;
    for pack in packs {
        loader.load(pack);
    }
    compile(loader)
}

/// Compiles a Codesearch query into a program whose one report has the id `query`. The query sees the standard library
/// and the definitions of `packs`, whose own outputs and reported rules are left out.
pub fn compile_query(query: &str, packs: &[impl AsPack], passes: Passes) -> Result<Program, Diagnostics> {
    compile_queries(&[query], packs, passes)
}

/// As [`compile_query`], with a report for each query, in their order. They share their equal parts and their lanes.
pub fn compile_queries(
    queries: &[impl AsRef<str>],
    packs: &[impl AsPack],
    passes: Passes,
) -> Result<Program, Diagnostics> {
    let mut loader = Loader::default();
    loader.passes = passes;
    let lenders: Vec<_> = packs.iter().filter_map(|pack| loader.load(pack)).collect();
    queries.iter().for_each(|query| loader.query(query.as_ref(), lenders.clone()));
    compile(loader)
}

/// Compiles a QL file as [`compile_query`] does its text. It has no report unless it selects a node first.
pub fn compile_ql_query(file: &Path, packs: &[impl AsPack], passes: Passes) -> Result<Program, Diagnostics> {
    let mut loader = Loader::default();
    loader.passes = passes;
    let lenders = packs.iter().filter_map(|pack| loader.load(pack)).collect();
    loader.ql_query(file, lenders);
    compile(loader)
}

/// Compiles a pack, with these texts in place of what their files hold on disk.
pub fn compile_edited<'a>(
    pack: &Path,
    edits: impl Iterator<Item = (&'a Path, &'a str)>,
) -> Result<Program, Diagnostics> {
    let mut loader = Loader::default();
    loader.edits = edits.filter_map(|(path, text)| Some((path.canonicalize().ok()?, text.to_owned()))).collect();
    loader.pack(pack);
    compile(loader)
}

/// Compiles StarLang text, or QL if `name` ends so. Errors call it `name`, and its imports are found as if that were its path.
pub fn compile_text(name: &str, text: &str) -> Result<Program, Diagnostics> {
    let mut loader = Loader::default();
    loader.text(name, starlang_dl_text::decode(text.into()), Path::new(name).parent().unwrap_or(Path::new("")));
    compile(loader)
}

pub(crate) fn compile(mut loader: Loader) -> Result<Program, Diagnostics> {
    loader.lower_yaml();
    let queries = loader.lower_ql();
    let Loader { syntax, sources, errors, paths, warnings, .. } = loader;
    match errors.or(syntax).and_then(|syntax| normal_form(&syntax, &sources)) {
        Ok(program) => Ok(Program { queries, files: paths, warnings, ..program }),
        Err(errors) => Err(Diagnostics::new(sources, errors)),
    }
}

fn normal_form(syntax: &Syntax, sources: &Sources) -> Result<Program, Errors> {
    let checked = check::check(syntax, sources)?;
    let expanded = expand::expand(&checked, sources)?;
    let components = stratify::stratify(&expanded.nodes, sources)?;
    Ok(assemble::assemble(&checked, &expanded, components)?)
}
