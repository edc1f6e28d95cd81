//! A scan from end to end.

use std::io::Write;
use std::process::ExitCode;

use clap::Parser;
use starlang::engine::Program;

use crate::output::{self, Access};
use crate::report::Report;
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
    let findings = run(program, &options.common)?;
    Ok(if findings == 0 || options.exit_zero { Outcome::Success } else { Outcome::Findings })
}

/// Reports the matches of `program`, which are no fault.
pub fn query(program: &dyn Program, options: &Options) -> Result<(), Error> {
    run(program, options).map(drop)
}

/// Writes the report, and returns the number of findings.
fn run(program: &dyn Program, options: &Options) -> Result<usize, Error> {
    options.output.as_deref().map_or(Ok(()), output::check_destination)?;
    let code = Codebase::load(&options.paths, options.jobs)?;
    code.pool.install(|| {
        let report = Report::new(program, &code.graph, &code.sources);
        emit(&report, options)?;
        Ok(report.findings.len())
    })
}

fn emit(report: &Report<'_>, options: &Options) -> Result<(), Error> {
    let colours = options.output.is_none() && output::stdout_has_colours();
    let write = |out: &mut dyn Write| report.write(options.format, colours, out);
    match &options.output {
        Some(path) => output::write_file(path, Access::Data, write),
        None => output::write_stdout(write),
    }
}
