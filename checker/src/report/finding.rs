//! From the nodes that rules hold at to places in files.

use std::ops::Range;

use rayon::prelude::*;
use starlang::engine::{Node, Program, Rule};
use starlang_dl_analysis::CodeGraph;

use super::Fingerprint;
use super::fingerprint::Fingerprinter;
use crate::evaluate;
use crate::input::{Position, Source, Sources};
use crate::timings::Timings;

/// A place that breaks a rule.
pub(crate) struct Finding<'a> {
    pub(crate) rule: &'a Rule,
    pub(crate) place: Place<'a>,
    /// The way from the source to `place`, both included. Empty where nothing flowed.
    pub(super) trace: Vec<Place<'a>>,
    pub(super) fingerprint: Fingerprint,
}

/// A stretch of a file.
pub(crate) struct Place<'a> {
    pub(super) source: &'a Source,
    pub(super) bytes: Range<usize>,
}

impl<'a> Place<'a> {
    pub(crate) fn path(&self) -> &'a str {
        self.source.path.as_str()
    }

    pub(crate) fn start(&self) -> Position {
        self.source.position(self.bytes.start)
    }

    /// The position after the last character.
    pub(super) fn end(&self) -> Position {
        self.source.position(self.bytes.end)
    }

    fn key(&self) -> (&'a str, usize, usize) {
        (self.path(), self.bytes.start, self.bytes.end)
    }
}

/// The findings of every rule, sorted by path, line, column and rule.
pub(super) fn find<'a>(
    program: &'a dyn Program,
    graph: &CodeGraph,
    sources: &'a Sources,
    timings: &Timings,
) -> Vec<Finding<'a>> {
    let evaluation = evaluate(program, graph.database());
    timings.lap("evaluate rules");
    let locate = |node: Node| {
        let location = graph.location(node)?;
        let source = sources.get(location.path)?;
        Some(Place { source, bytes: source.range(location.span) })
    };
    let findings_of = |(index, rule)| {
        let mut hits: Vec<_> = evaluation.rule(index).iter().filter_map(|node| Some((locate(node)?, node))).collect();
        // Several nodes can share a span. The first speaks for all.
        hits.sort_by_key(|(place, _)| place.key());
        hits.dedup_by_key(|(place, _)| place.key());
        let trace_of = |node| tidy(evaluation.trace(index, node).into_iter().filter_map(locate).collect());
        let mut fingerprinter = Fingerprinter::new(rule);
        let finding =
            |(place, node)| Finding { rule, fingerprint: fingerprinter.next(&place), place, trace: trace_of(node) };
        hits.into_iter().map(finding).collect::<Vec<_>>()
    };
    let mut findings: Vec<_> = program.rules().par_iter().enumerate().flat_map_iter(findings_of).collect();
    findings.sort_by_key(|Finding { rule, place, .. }| (place.path(), place.bytes.start, &rule.id));
    timings.lap("recover traces");
    findings
}

/// Drops the steps that go nowhere.
fn tidy(mut trace: Vec<Place<'_>>) -> Vec<Place<'_>> {
    trace.dedup_by_key(|place| place.key());
    if trace.len() < 2 { Vec::new() } else { trace }
}
