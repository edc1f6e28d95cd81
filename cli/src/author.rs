//! The commands that help to write a query.

use std::io::Write;
use std::path::PathBuf;

use starlang_dl_authoring::{self as authoring, Project, Rules};
use starlang_dl_checker::{Codebase, Options, printable, write_stdout};
use starlang_dl_compiler::Passes;

use crate::arguments::Subject;
use crate::error::Error;
use crate::{rules, shipped};

pub(crate) fn complete(prefix: &str, subject: &Subject) -> Result<(), Error> {
    let packs = shipped::resolve(&subject.packs);
    let rules = Rules::new(&packs, &rules::compile(&subject.packs, Passes::default())?);
    let project = Project::new(Codebase::for_queries(&subject.paths, subject.jobs)?, &rules);
    let completions = project.complete(prefix, prefix.len()).items;
    Ok(write_stdout(|out| {
        completions.iter().try_for_each(|it| writeln!(out, "{}\t{}", printable(&it.text), printable(&it.details())))
    })?)
}

pub(crate) fn serve(subject: &Subject, port: u16) -> Result<(), Error> {
    let packs = shipped::resolve(&subject.packs);
    let rules = Rules::new(&packs, &rules::compile(&subject.packs, Passes::default())?);
    Ok(authoring::serve(&subject.paths, subject.jobs, &rules, port)?)
}

pub(crate) fn explain(query: &str, code: &Codebase, packs: &[PathBuf], options: &Options) -> Result<(), Error> {
    let parts = authoring::explain(query, code, &shipped::resolve(packs));
    let write = |out: &mut dyn Write| {
        writeln!(out, "\n{:>9}  part of the query", "matches")?;
        parts
            .iter()
            .try_for_each(|it| writeln!(out, "{:>9}  {}{}", it.count, "  ".repeat(it.depth), printable(&it.text)))
    };
    if options.prints_data() {
        // With standard error gone, there is nobody left to tell.
        let _ = write(&mut anstream::stderr());
        return Ok(());
    }
    Ok(write_stdout(write)?)
}
