//! A scan from end to end.

use std::io::Write;
use std::mem::ManuallyDrop;
use std::process::ExitCode;

use clap::Parser;
use starlang::engine::Program;
use starlang_dl_analysis::Detail;

use crate::cache::Cache;
use crate::output::{self, Access};
use crate::report::Report;
use crate::timings::Timings;
use crate::{Codebase, Error, Options, Outcome, ScanOptions, conclude};

/// Checks source code against the StarLang rules that were compiled into this program.
#[derive(Parser)]
#[command(name = "starlang-checker", version)]
struct Checker {
    #[command(flatten)]
    options: ScanOptions,
}

/// The whole of a standalone checker.
pub fn main(program: &dyn Program) -> ExitCode {
    conclude(scan(program, &Checker::parse().options))
}

/// Reports the findings of `program`.
pub fn scan(program: &dyn Program, options: &ScanOptions) -> Result<Outcome, Error> {
    let (findings, _) = run(program, &options.common)?;
    Ok(if findings == 0 || options.exit_zero { Outcome::Success } else { Outcome::Findings })
}

/// Reports the matches of `program`, which are no fault, and gives the code for further questions.
pub fn query(program: &dyn Program, options: &Options) -> Result<ManuallyDrop<Codebase>, Error> {
    run(program, options).map(|(_, code)| code)
}

/// Writes the report, and returns the number of findings.
fn run(program: &dyn Program, options: &Options) -> Result<(usize, ManuallyDrop<Codebase>), Error> {
    options.output.as_deref().map_or(Ok(()), output::check_destination)?;
    let timings = Timings::start();
    let detail = Detail::for_relations(program.tables().edges.iter().map(|name| &**name));
    let cache = if options.no_cache { None } else { Cache::for_roots(&options.paths) };
    // The process is about to end, which frees all of this faster than dropping it would.
    let code = ManuallyDrop::new(Codebase::load_with(&options.paths, options.jobs, detail, cache, &timings)?);
    let findings = code.pool.install(|| {
        let report = Report::new(program, &code.graph, &code.sources, &timings);
        emit(&report, options).map(|()| report.findings.len())
    })?;
    timings.lap("write the report");
    if options.timings {
        timings.show();
    }
    Ok((findings, code))
}

fn emit(report: &Report<'_>, options: &Options) -> Result<(), Error> {
    let colours = options.output.is_none() && output::stdout_has_colours();
    let write = |out: &mut dyn Write| report.write(options.format, colours, out);
    match &options.output {
        Some(path) => output::write_file(path, Access::Data, write),
        None => output::write_stdout(write),
    }
}
