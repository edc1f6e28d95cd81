//! A scan from end to end.

use std::mem::ManuallyDrop;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use clap_complete::Shell;
use starlang::engine::Severity;
use starlang_dl_analysis::Detail;
use starlang_dl_general::Value;

use crate::cache::Cache;
use crate::general::Facts;
use crate::input::{Filter, Sources};
use crate::output;
use crate::progress::Progress;
use crate::report::{Baseline, Report};
use crate::timings::Timings;
use crate::{Codebase, Error, Options, Outcome, Rules, ScanOptions, conclude, write_rows};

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
pub fn main(rules: Rules<'_>) -> ExitCode {
    let Checker { mut options, completions } = Checker::parse();
    conclude(match completions {
        Some(shell) => output::write_completions(shell, Checker::command()).map(|()| Outcome::Success),
        None => options.configure().and_then(|_packs| scan(rules, &options)),
    })
}

/// Reports the findings of `rules`.
pub fn scan(rules: Rules<'_>, options: &ScanOptions) -> Result<Outcome, Error> {
    let baseline = options.baseline_to_subtract().map(Baseline::read).transpose()?;
    let (gravest, _) = run(rules, &options.common, |report, sources| {
        report.suppress(sources);
        baseline.iter().for_each(|baseline| report.subtract(baseline));
    })?;
    let fails = !options.exit_zero && gravest >= Some(options.fail_on.unwrap_or_default().into());
    Ok(if fails { Outcome::Findings } else { Outcome::Success })
}

/// Reports the matches of `rules`, which are no fault, and gives the code for further questions.
pub fn query(rules: Rules<'_>, options: &Options) -> Result<ManuallyDrop<Codebase>, Error> {
    run(rules, options, |_, _| {}).map(|(_, code)| code)
}

/// Writes what `sift` leaves of the report, and returns the severity of its gravest finding.
fn run(
    rules: Rules<'_>,
    options: &Options,
    sift: impl for<'a> FnOnce(&mut Report<'a>, &'a Sources) + Send,
) -> Result<(Option<Severity>, ManuallyDrop<Codebase>), Error> {
    let (timings, progress) = (Timings::start(), Progress::on_terminal());
    let code = load(rules, options, &timings, &progress)?;
    let colours = options.output.is_none() && output::stdout_has_colours();
    let gravest = code.pool.install(|| {
        progress.stage("Running the rules");
        let mut report = Report::new(rules, options.limits.into(), &code.graph, &code.sources, &timings)?;
        drop(progress);
        sift(&mut report, &code.sources);
        output::write_output(options.output(), |out| report.write(options.format, colours, out))
            .map(|()| report.findings.iter().map(|finding| finding.rule.severity).max())
    })?;
    timings.lap("write the report");
    if options.timings {
        timings.show();
    }
    Ok((gravest, code))
}

/// Prints the rows of the one query of `rules`, which has no findings. A node is shown as its place.
pub fn tabulate(rules: Rules<'_>, options: &Options) -> Result<(), Error> {
    let progress = Progress::on_terminal();
    let code = load(rules, options, &Timings::start(), &progress)?;
    progress.stage("Running the query");
    let facts = Facts { rules, evaluation: &code.run(rules.plan), graph: &code.graph, sources: &code.sources };
    let tables = facts.run(0, options.limits.into())?;
    drop(progress);
    let show = |value: &Value| match value.node().and_then(|node| facts.locate(node)) {
        Some(place) => format!("{}:{}:{}", place.path(), place.start().line, place.start().column),
        None => facts.show(value),
    };
    output::write_output(options.output(), |out| write_rows(&rules.general.list[0].selections, &tables, show, out))
}

/// The process is about to end, which frees the code faster than dropping it would.
fn load(
    rules: Rules<'_>,
    options: &Options,
    timings: &Timings,
    progress: &Progress,
) -> Result<ManuallyDrop<Codebase>, Error> {
    options.output.as_deref().map_or(Ok(()), output::check_destination)?;
    let filter = Filter::new(&options.include, &options.exclude)?;
    let detail = Detail::for_relations(rules.plan.tables().edges.iter().map(|name| &**name));
    let cache = if options.no_cache { None } else { Cache::for_roots(&options.paths) };
    Codebase::load_with(&options.paths, &filter, options.jobs, detail, cache, timings, progress).map(ManuallyDrop::new)
}
