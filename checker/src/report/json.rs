//! The JSON report. Scripts depend on these fields: add to them, and change none.

use std::io::{self, Write};

use serde::Serialize;

use super::{Finding, Fingerprint, Omission, Place, Report, Suppression, write_json};

#[derive(Serialize)]
struct Document<'a> {
    findings: Vec<Entry<'a>>,
    skipped: &'a [Omission<'a>],
    incomplete: &'a [Omission<'a>],
    unused_suppressions: &'a [Suppression<'a>],
}

#[derive(Serialize)]
struct Entry<'a> {
    rule: &'a str,
    severity: &'static str,
    cwe: &'a [u32],
    message: &'a str,
    #[serde(flatten)]
    start: Point<'a>,
    end_line: usize,
    end_column: usize,
    fingerprint: &'a Fingerprint,
    trace: Vec<Point<'a>>,
}

#[derive(PartialEq, Serialize)]
struct Point<'a> {
    path: &'a str,
    line: usize,
    column: usize,
}

pub(super) fn write(report: &Report<'_>, out: &mut dyn Write) -> io::Result<()> {
    let findings = report.findings.iter().map(entry).collect();
    let Report { skipped, incomplete, unused_suppressions, .. } = report;
    write_json(&Document { findings, skipped, incomplete, unused_suppressions }, out)
}

fn entry<'a>(Finding { rule, message, place, trace, fingerprint }: &'a Finding<'a>) -> Entry<'a> {
    let end = place.end();
    let mut trace: Vec<_> = trace.iter().map(point).collect();
    trace.dedup();
    Entry {
        rule: &rule.id,
        severity: rule.severity.as_str(),
        cwe: &rule.cwes,
        message,
        start: point(place),
        end_line: end.line,
        end_column: end.column,
        fingerprint,
        trace,
    }
}

fn point<'a>(place: &Place<'a>) -> Point<'a> {
    let start = place.start();
    Point { path: place.path(), line: start.line, column: start.column }
}
