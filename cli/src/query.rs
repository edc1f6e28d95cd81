//! `starlang query`: one Codesearch query, or one QL file.

use std::path::{Path, PathBuf};

use starlang_dl_checker::{self as checker, Options};
use starlang_dl_compiler::Passes;

use crate::error::Error;
use crate::rules::{self, Runnable};
use crate::{author, eval};

pub(crate) fn query(
    text: &str,
    packs: &[PathBuf],
    explain: bool,
    passes: Passes,
    options: &Options,
) -> Result<(), Error> {
    // No Codesearch query ends so.
    if Path::new(text).extension().is_some_and(|extension| extension.eq_ignore_ascii_case("ql")) {
        return ql(Path::new(text), packs, explain, passes, options);
    }
    let code = checker::query(Runnable::new(&rules::query(text, packs, passes)?)?.rules(), options)?;
    if explain { author::explain(text, &code, packs, options) } else { Ok(()) }
}

fn ql(file: &Path, packs: &[PathBuf], explain: bool, passes: Passes, options: &Options) -> Result<(), Error> {
    let program = rules::ql_query(file, packs, passes)?;
    let query = program.queries.first().ok_or(Error::NothingReported)?;
    if explain {
        rules::aside(&rules::verdict(query));
    }
    if !query.reads_code {
        options.refuse_reports()?;
        eval::write_selections(&program, query, None, options.limits.into(), options.output())
    } else if query.data.rule.is_some() {
        Ok(checker::query(Runnable::new(&program)?.rules(), options).map(drop)?)
    } else {
        options.refuse_reports()?;
        Ok(checker::tabulate(Runnable::with(&program, &[query])?.rules(), options)?)
    }
}
