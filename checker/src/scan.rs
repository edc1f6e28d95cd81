//! A scan from end to end.

use std::io::Write;
use std::mem::ManuallyDrop;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use clap_complete::Shell;
use starlang::engine::{Program, Severity};
use starlang_dl_analysis::Detail;

use crate::cache::Cache;
use crate::input::{Filter, Sources};
use crate::output::{self, Access};
use crate::progress::Progress;
use crate::report::{Baseline, Report};
use crate::timings::Timings;
use crate::{Codebase, Error, Options, Outcome, ScanOptions, conclude};

/// Checks source code against the StarLang rules that were compiled into this program.
#[derive(Parser)]
#[command(name = "starlang-checker", version)]
struct Checker {
    #[command(flatten)]
    options: ScanOptions,
    /// Print a script that completes these options in a shell, and scan nothing
    #[arg(long, value_name = "SHELL", exclusive = true)]
    completions: Option<Shell>,
}

/// The whole of a standalone checker.
pub fn main(program: &dyn Program) -> ExitCode {
    let Checker { mut options, completions } = Checker::parse();
    conclude(match completions {
        Some(shell) => output::write_completions(shell, Checker::command()).map(|()| Outcome::Success),
        None => options.configure().and_then(|_packs| scan(program, &options)),
    })
}

/// Reports the findings of `program`.
pub fn scan(program: &dyn Program, options: &ScanOptions) -> Result<Outcome, Error> {
    let baseline = options.baseline_to_subtract().map(Baseline::read).transpose()?;
    let (gravest, _) = run(program, &options.common, |report, sources| {
        report.suppress(sources);
        baseline.iter().for_each(|baseline| report.subtract(baseline));
    })?;
    let fails = !options.exit_zero && gravest >= Some(options.fail_on.unwrap_or_default().into());
    Ok(if fails { Outcome::Findings } else { Outcome::Success })
}

/// Reports the matches of `program`, which are no fault, and gives the code for further questions.
pub fn query(program: &dyn Program, options: &Options) -> Result<ManuallyDrop<Codebase>, Error> {
    run(program, options, |_, _| {}).map(|(_, code)| code)
}

/// Writes what `sift` leaves of the report, and returns the severity of its gravest finding.
fn run(
    program: &dyn Program,
    options: &Options,
    sift: impl for<'a> FnOnce(&mut Report<'a>, &'a Sources) + Send,
) -> Result<(Option<Severity>, ManuallyDrop<Codebase>), Error> {
    options.output.as_deref().map_or(Ok(()), output::check_destination)?;
    let filter = Filter::new(&options.include, &options.exclude)?;
    let (timings, progress) = (Timings::start(), Progress::on_terminal());
    let detail = Detail::for_relations(program.tables().edges.iter().map(|name| &**name));
    let cache = if options.no_cache { None } else { Cache::for_roots(&options.paths) };
    // The process is about to end, which frees all of this faster than dropping it would.
    let code = ManuallyDrop::new(Codebase::load_with(
        &options.paths,
        &filter,
        options.jobs,
        detail,
        cache,
        &timings,
        &progress,
    )?);
    let gravest = code.pool.install(|| {
        progress.stage("Running the rules");
        let mut report = Report::new(program, &code.graph, &code.sources, &timings);
        drop(progress);
        sift(&mut report, &code.sources);
        emit(&report, options).map(|()| report.findings.iter().map(|finding| finding.rule.severity).max())
    })?;
    timings.lap("write the report");
    if options.timings {
        timings.show();
    }
    Ok((gravest, code))
}

fn emit(report: &Report<'_>, options: &Options) -> Result<(), Error> {
    let colours = options.output.is_none() && output::stdout_has_colours();
    let write = |out: &mut dyn Write| report.write(options.format, colours, out);
    match &options.output {
        Some(path) => output::write_file(path, Access::Data, write),
        None => output::write_stdout(write),
    }
}
