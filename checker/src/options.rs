//! The options that `starlang scan`, `starlang query` and standalone checkers share.

use std::num::NonZeroUsize;
use std::path::{self, Path, PathBuf};

use starlang::engine::Severity;
use starlang_dl_general::Limits;

use crate::Error;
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
    /// What a query of the general tier may take.
    #[command(flatten)]
    pub limits: LimitOptions,
}

/// What one QL query of the general tier may take.
#[derive(Debug, Clone, Copy, clap::Args)]
pub struct LimitOptions {
    /// Stop a QL query of the general tier after this long
    #[arg(long, value_name = "SECONDS", default_value_t = 300, value_parser = clap::value_parser!(u64).range(1..))]
    query_timeout: u64,
    /// Stop a QL query of the general tier when it takes this much memory
    #[arg(long, value_name = "MIB", default_value_t = 2048, value_parser = clap::value_parser!(u64).range(1..))]
    query_memory: u64,
}

impl From<LimitOptions> for Limits {
    fn from(options: LimitOptions) -> Self {
        Self { seconds: options.query_timeout, mebibytes: options.query_memory }
    }
}

impl Options {
    /// The file that takes the place of standard output.
    pub fn output(&self) -> Option<&Path> {
        self.output.as_deref()
    }

    /// For a query that has rows and no findings, and so only the form of text.
    pub fn refuse_reports(&self) -> Result<(), Error> {
        if matches!(self.format, Format::Text) { Ok(()) } else { Err(Error::NoFindings) }
    }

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
    /// Exit with status 1 only for findings that are at least this grave [default: note]
    #[arg(long, value_name = "SEVERITY", value_enum)]
    pub(crate) fail_on: Option<Threshold>,
    /// Leave out the findings that this earlier JSON or SARIF report has
    #[arg(long, value_name = "REPORT")]
    pub(crate) baseline: Option<PathBuf>,
    /// Take no defaults from starlang.toml
    #[arg(long)]
    pub(crate) no_config: bool,
}

impl ScanOptions {
    /// The baseline, unless the report is about to replace it: a renewed baseline must keep the known findings.
    pub(crate) fn baseline_to_subtract(&self) -> Option<&Path> {
        let real = |path: &Path| path.canonicalize().or_else(|_| path::absolute(path)).ok();
        let output = self.common.output.as_deref().and_then(real);
        self.baseline.as_deref().filter(|baseline| output.is_none() || real(baseline) != output)
    }
}

/// The least severity that fails a scan.
#[derive(Debug, Clone, Copy, Default, clap::ValueEnum, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Threshold {
    #[default]
    Note,
    Warning,
    Error,
}

impl From<Threshold> for Severity {
    fn from(threshold: Threshold) -> Self {
        match threshold {
            Threshold::Note => Self::Note,
            Threshold::Warning => Self::Warning,
            Threshold::Error => Self::Error,
        }
    }
}
