//! The findings of an earlier report, which a later one leaves out.

use std::fs;
use std::path::Path;

use rustc_hash::FxHashSet;
use serde::Deserialize;

use super::{Fingerprint, Report};
use crate::{Error, decode};

pub(crate) struct Baseline(FxHashSet<Fingerprint>);

#[derive(Deserialize)]
#[serde(untagged, expecting = "it has neither JSON nor SARIF findings with fingerprints")]
enum Stored {
    Json { findings: Vec<Entry> },
    Sarif { runs: Vec<Run> },
}

#[derive(Deserialize)]
struct Run {
    results: Vec<SarifResult>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct SarifResult {
    partial_fingerprints: Entry,
}

#[derive(Deserialize)]
struct Entry {
    #[serde(alias = "primaryLocationLineHash")]
    fingerprint: Fingerprint,
}

impl Baseline {
    pub(crate) fn read(path: &Path) -> Result<Self, Error> {
        let text = decode(fs::read(path).map_err(|cause| Error::Read(path.to_owned(), cause))?);
        let entries = match serde_json::from_str(&text).map_err(|cause| Error::Baseline(path.to_owned(), cause))? {
            Stored::Json { findings } => findings,
            Stored::Sarif { runs } => {
                runs.into_iter().flat_map(|run| run.results).map(|result| result.partial_fingerprints).collect()
            }
        };
        Ok(Self(entries.into_iter().map(|entry| entry.fingerprint).collect()))
    }
}

impl Report<'_> {
    /// Takes out the findings that `baseline` has.
    pub(crate) fn subtract(&mut self, baseline: &Baseline) {
        self.known += self.findings.extract_if(.., |finding| baseline.0.contains(&finding.fingerprint)).count();
    }
}
