//! The plan's values in the engine's types. The compiler cannot use those: the runtime depends on it, for the macro.

use starlang::engine::{Direction, Literal, Origin, Output, Root, Rule, SetId, Severity, Tables, Term, TraceRule};
use starlang_dl_compiler::normal;
use starlang_dl_compiler::plan::{self, Plan, TraceId, Walk};

pub(crate) fn tables(plan: &Plan) -> Tables {
    let output =
        |(output, place): &(normal::Output, _)| Output { name: output.name.clone().into(), root: root(*place) };
    Tables {
        set_count: plan.set_count,
        literals: plan.literals.iter().cloned().map(literal).collect(),
        edges: plan.edges_read().map(|input| input.name.clone().into()).collect(),
        indexes: plan.indexes().map(|walk| (plan[walk.edge].name.clone().into(), direction(walk))).collect(),
        rules: plan.reports.iter().map(|(report, place)| rule(report.clone(), *place)).collect(),
        outputs: plan.outputs.iter().map(output).collect(),
        traces: plan.traces.iter().map(|rules| rules.iter().map(|rule| trace_rule(plan, rule)).collect()).collect(),
    }
}

pub(crate) fn set(set: plan::SetId) -> SetId {
    set.index() as SetId
}

pub(crate) fn direction(walk: Walk) -> Direction {
    if walk.forward { Direction::Forward } else { Direction::Backward }
}

pub(crate) fn terms(terms: &[plan::Term]) -> Vec<Term> {
    terms.iter().map(term).collect()
}

fn term(term: &plan::Term) -> Term {
    Term { all: term.all.iter().copied().map(set).collect(), none: term.none.iter().copied().map(set).collect() }
}

/// A literal of a program, as the engine matches it.
pub fn literal(literal: normal::Literal) -> Literal {
    match literal {
        normal::Literal::Text(text) => Literal::Text(text.into()),
        normal::Literal::Regex(pattern) => Literal::Regex(pattern.into()),
        normal::Literal::Number(number) => Literal::Number(number.into()),
        normal::Literal::Boolean(value) => Literal::Boolean(value),
    }
}

fn rule(report: normal::Report, place: plan::Root) -> Rule {
    Rule {
        id: report.id.into(),
        severity: match report.severity {
            normal::Severity::Note => Severity::Note,
            normal::Severity::Warning => Severity::Warning,
            normal::Severity::Error => Severity::Error,
        },
        cwes: report.cwe.into(),
        message: report.message.into(),
        help: report.help.into(),
        root: root(place),
    }
}

fn root(root: plan::Root) -> Root {
    Root { set: set(root.set), trace: root.trace.map(traced) }
}

fn traced(predicate: TraceId) -> u32 {
    predicate.index() as u32
}

fn trace_rule(plan: &Plan, rule: &plan::TraceRule) -> TraceRule {
    let origin = match rule.origin {
        plan::Origin::Base => Origin::Base,
        plan::Origin::Same(predicate) => Origin::Same(traced(predicate)),
        plan::Origin::Step(predicate, walk) => {
            Origin::Step(traced(predicate), plan[walk.edge].name.clone().into(), direction(walk))
        }
    };
    TraceRule { guard: term(&rule.guard), origin }
}
