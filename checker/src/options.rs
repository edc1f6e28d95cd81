//! The options that `starlang scan`, `starlang query` and standalone checkers share.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use starlang::engine::Severity;

use crate::report::Format;

/// What to analyse, and where the report goes.
#[derive(Debug, clap::Args)]
pub struct Options {
    /// Files and folders to analyse
    #[arg(value_name = "PATH", default_value = ".")]
    pub(crate) paths: Vec<PathBuf>,
    /// In folders, read only what matches this pattern, written as in .gitignore
    #[arg(long, value_name = "PATTERN")]
    pub(crate) include: Vec<String>,
    /// In folders, pass over what matches this pattern, written as in .gitignore
    #[arg(long, value_name = "PATTERN")]
    pub(crate) exclude: Vec<String>,
    /// The form of the report
    #[arg(long, value_enum, default_value_t)]
    pub(crate) format: Format,
    /// Write the report to this file, not to standard output
    #[arg(long, short, value_name = "FILE")]
    pub(crate) output: Option<PathBuf>,
    /// The number of threads [default: one for each core]
    #[arg(long, short, value_name = "N")]
    pub(crate) jobs: Option<NonZeroUsize>,
    /// Neither read nor write cached results
    #[arg(long)]
    pub(crate) no_cache: bool,
    /// Show on standard error where the time went
    #[arg(long)]
    pub(crate) timings: bool,
}

impl Options {
    /// Whether standard output holds a report for programs, to which nothing may be added.
    pub fn prints_data(&self) -> bool {
        self.output.is_none() && !matches!(self.format, Format::Text)
    }
}

/// The options of a scan, whose findings decide the exit status.
#[derive(Debug, clap::Args)]
pub struct ScanOptions {
    #[command(flatten)]
    pub(crate) common: Options,
    /// Exit with status 0 even when there are findings
    #[arg(long)]
    pub(crate) exit_zero: bool,
    /// Exit with status 1 only for findings that are at least this grave
    #[arg(long, value_name = "SEVERITY", default_value = "note", value_parser = severity())]
    pub(crate) fail_on: Severity,
    /// Leave out the findings that this earlier JSON or SARIF report has
    #[arg(long, value_name = "REPORT")]
    pub(crate) baseline: Option<PathBuf>,
}

fn severity() -> impl TypedValueParser<Value = Severity> {
    const ALL: [Severity; 3] = [Severity::Note, Severity::Warning, Severity::Error];
    PossibleValuesParser::new(ALL.map(Severity::as_str))
        .try_map(|word| ALL.into_iter().find(|severity| severity.as_str() == word).ok_or("not a severity"))
}
