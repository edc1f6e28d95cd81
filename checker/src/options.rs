//! The options that `starlang scan`, `starlang query` and standalone checkers share.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use crate::report::Format;

/// What to analyse, and where the report goes.
#[derive(Debug, clap::Args)]
pub struct Options {
    /// Files and folders to analyse
    #[arg(value_name = "PATH", default_value = ".")]
    pub(crate) paths: Vec<PathBuf>,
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
}
