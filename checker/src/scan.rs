//! A scan from end to end.

use std::io::Write;
use std::num::NonZeroUsize;
use std::process::ExitCode;

use clap::Parser;
use starlang::engine::Program;

use crate::input::{self, Sources};
use crate::output::{self, Access};
use crate::report::Report;
use crate::{Error, Options, Outcome, ScanOptions, conclude, warn};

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
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(options.jobs.map_or(0, NonZeroUsize::get))
        .stack_size(starlang_dl_frontends::STACK_SIZE.max(starlang_dl_analysis::STACK_SIZE))
        .build()?;
    pool.install(|| {
        let (sources, modules) = Sources::load(input::discover(&options.paths)?);
        if modules.is_empty() {
            warn("nothing was analysed: no readable source file in a supported language was found");
        }
        let graph = starlang_dl_analysis::analyze(modules);
        let report = Report::new(program, &graph, &sources);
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
