//! From the nodes that rules hold at to places in files.

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Range;

use rayon::prelude::*;
use starlang::engine::{Node, Rule};
use starlang_dl_analysis::CodeGraph;
use starlang_dl_general::{Limits, Table, Value, message};

use super::Fingerprint;
use super::fingerprint::Fingerprinter;
use crate::general::Facts;
use crate::input::{Position, Source, Sources};
use crate::timings::Timings;
use crate::{Error, Rules, evaluate};

/// A place that breaks a rule.
pub(crate) struct Finding<'a> {
    pub(crate) rule: &'a Rule,
    /// The rule's own, unless a query computed one.
    pub(super) message: Cow<'a, str>,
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
    /// `None` for an internal node.
    pub(crate) fn of(node: Node, graph: &CodeGraph, sources: &'a Sources) -> Option<Self> {
        let location = graph.location(node)?;
        let source = sources.get(location.path)?;
        Some(Self { source, bytes: source.range(location.span) })
    }

    pub(crate) fn path(&self) -> &'a str {
        self.source.path.as_str()
    }

    pub(crate) fn text(&self) -> &'a str {
        &self.source.text[self.bytes.clone()]
    }

    pub(crate) fn start(&self) -> Position {
        self.source.position(self.bytes.start)
    }

    /// The position after the last character.
    pub(crate) fn end(&self) -> Position {
        self.source.position(self.bytes.end)
    }

    fn key(&self) -> (&'a str, usize, usize) {
        (self.path(), self.bytes.start, self.bytes.end)
    }
}

/// A node that a rule reports.
struct Hit<'a, 't> {
    node: Node,
    place: Place<'a>,
    message: Cow<'a, str>,
    /// The columns that a query selected after the node.
    columns: &'t [Value],
}

/// The findings of every rule, sorted by path, line, column and rule.
pub(super) fn find<'a>(
    rules: Rules<'a>,
    limits: Limits,
    graph: &CodeGraph,
    sources: &'a Sources,
    timings: &Timings,
) -> Result<Vec<Finding<'a>>, Error> {
    let evaluation = evaluate(rules.plan, graph.database());
    timings.lap("evaluate rules");
    let facts = Facts { rules, evaluation: &evaluation, graph, sources };
    let mut selected = HashMap::new();
    for (position, query) in rules.general.list.iter().enumerate() {
        selected.extend(query.rule.as_deref().zip(facts.run(position, limits)?.pop()));
    }
    if !selected.is_empty() {
        timings.lap("general tier");
    }
    let findings_of = |(index, rule): (usize, &'a Rule)| findings(&facts, index, rule, selected.get(&*rule.id));
    let mut findings: Vec<_> = rules.plan.rules().par_iter().enumerate().flat_map_iter(findings_of).collect();
    findings.sort_by_key(|Finding { rule, place, .. }| (place.path(), place.bytes.start, &rule.id));
    timings.lap("recover traces");
    Ok(findings)
}

/// With `selected`, the plan's set for the rule only has the traces.
fn findings<'a>(facts: &Facts<'a, '_>, index: usize, rule: &'a Rule, selected: Option<&Table>) -> Vec<Finding<'a>> {
    let hit = |node, columns| {
        let computed = Some(message(columns, |value| facts.show(value))).filter(|message| !message.is_empty());
        let message = computed.map_or(Cow::Borrowed(&*rule.message), Cow::Owned);
        Some(Hit { node, place: facts.locate(node)?, message, columns })
    };
    let mut hits: Vec<_> = match selected {
        Some(table) => table.rows().filter_map(|row| hit(row.first()?.node()?, &row[1..])).collect(),
        None => facts.evaluation.rule(index).iter().filter_map(|node| hit(node, &[])).collect(),
    };
    // Several nodes can share a span. The first speaks for all.
    hits.sort_by(|a, b| {
        (a.place.key(), &a.message, a.node, a.columns).cmp(&(b.place.key(), &b.message, b.node, b.columns))
    });
    hits.dedup_by(|a, b| (a.place.key(), &a.message) == (b.place.key(), &b.message));
    let mut fingerprinter = Fingerprinter::new(rule);
    let finding = |Hit { node, place, message, columns }| {
        let mut steps = facts.evaluation.trace(index, node);
        if steps.len() < 2 {
            steps = columns.iter().filter_map(|column: &Value| column.node()).chain([node]).collect();
        }
        let trace = tidy(steps.into_iter().filter_map(|step| facts.locate(step)).collect());
        Finding { rule, message, fingerprint: fingerprinter.next(&place), place, trace }
    };
    hits.into_iter().map(finding).collect()
}

/// Drops the steps that go nowhere.
fn tidy(mut trace: Vec<Place<'_>>) -> Vec<Place<'_>> {
    trace.dedup_by_key(|place| place.key());
    if trace.len() < 2 { Vec::new() } else { trace }
}
