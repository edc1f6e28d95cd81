//! What a scan found, and the three forms in which it is written.

mod baseline;
mod finding;
mod fingerprint;
mod json;
mod sarif;
mod suppress;
mod text;

use std::io::{self, Write};
use std::path::{self, Path};

use serde::Serialize;
use starlang::engine::Rule;
use starlang_dl_analysis::CodeGraph;
use starlang_dl_general::Limits;

use crate::input::Sources;
use crate::timings::Timings;
use crate::{Error, Rules};
pub(crate) use baseline::Baseline;
use finding::Finding;
pub(crate) use finding::Place;
use fingerprint::Fingerprint;
use suppress::Suppression;

/// The form of a report.
#[derive(Debug, Clone, Copy, Default, clap::ValueEnum)]
pub(crate) enum Format {
    /// For people
    #[default]
    Text,
    /// One JSON object
    Json,
    /// SARIF 2.1.0, for code scanning services and editors
    Sarif,
}

/// The results of one scan. Every list is sorted, so the same input gives the same bytes.
pub(crate) struct Report<'a> {
    pub(crate) findings: Vec<Finding<'a>>,
    rules: &'a [Rule],
    /// How many files were analysed.
    analysed: usize,
    /// The files that were not analysed at all.
    pub(crate) skipped: Vec<Omission<'a>>,
    /// The files that were analysed in part.
    pub(crate) incomplete: Vec<Omission<'a>>,
    /// How many findings comments took out.
    suppressed: usize,
    /// The comments that took none out.
    unused_suppressions: Vec<Suppression<'a>>,
    /// How many findings a baseline took out.
    known: usize,
}

/// Why a file may hold more than the report shows.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(crate) struct Omission<'a> {
    pub(crate) path: &'a str,
    pub(crate) reason: &'static str,
}

impl<'a> Report<'a> {
    /// Runs `rules` on `graph`, which was built from `sources`.
    pub(crate) fn new(
        rules: Rules<'a>,
        limits: Limits,
        graph: &CodeGraph,
        sources: &'a Sources,
        timings: &Timings,
    ) -> Result<Self, Error> {
        let gaps = sources.analysed.iter().flat_map(|source| source.gaps.iter().map(|&reason| (source.path, reason)));
        let budgets = graph.limits().iter().map(|limit| (limit.path, limit.reason));
        let mut incomplete: Vec<_> =
            gaps.chain(budgets).map(|(path, reason)| Omission { path: path.as_str(), reason }).collect();
        incomplete.sort();
        incomplete.dedup();
        let skipped = sources.skipped.iter().map(|file| Omission { path: &file.path, reason: file.reason.as_str() });
        Ok(Self {
            findings: finding::find(rules, limits, graph, sources, timings)?,
            rules: rules.plan.rules(),
            analysed: sources.analysed.len(),
            skipped: skipped.collect(),
            incomplete,
            suppressed: 0,
            unused_suppressions: Vec::new(),
            known: 0,
        })
    }

    pub(crate) fn write(&self, format: Format, colours: bool, out: &mut dyn Write) -> io::Result<()> {
        match format {
            Format::Text => text::write(self, colours, out),
            Format::Json => json::write(self, out),
            Format::Sarif => sarif::write(self, out),
        }
    }
}

/// `path` with `/`, and from `base` on if it lies there.
fn relative(path: &str, base: Option<&Path>) -> String {
    let path = Path::new(path);
    let path = base.and_then(|base| path.strip_prefix(base).ok()).unwrap_or(path);
    path.to_string_lossy().replace(path::MAIN_SEPARATOR, "/")
}

fn write_json(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *out, value)?;
    writeln!(out)
}
