//! A plan's constant data: literals, reported rules, outputs and traces.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::values::{direction, number};
use crate::normal::{Literal, Report, Severity};
use crate::plan::{Origin, Plan, Root, TraceRule};

/// An expression of the engine's type `Tables`.
pub(super) fn tables(plan: &Plan) -> TokenStream {
    let set_count = number(plan.set_count);
    let literals = table(plan.literals.iter().map(literal));
    let edges = table(plan.edges_read().map(|input| &input.name).map(|name| quote!(Borrowed(#name))));
    let indexes = table(plan.indexes().map(|walk| {
        let (name, direction) = (&plan[walk.edge].name, direction(walk));
        quote!((Borrowed(#name), #direction))
    }));
    let rules = table(plan.reports.iter().map(|(report, place)| rule(report, *place)));
    let outputs = table(plan.outputs.iter().map(|(output, place)| {
        let (name, root) = (&output.name, root(*place));
        quote!(Output { name: Borrowed(#name), root: #root })
    }));
    let traces = table(plan.traces.iter().map(|rules| table(rules.iter().map(|rule| trace_rule(plan, rule)))));
    quote! {
        Tables {
            set_count: #set_count,
            literals: #literals,
            edges: #edges,
            indexes: #indexes,
            rules: #rules,
            outputs: #outputs,
            traces: #traces,
        }
    }
}

fn table(rows: impl Iterator<Item = impl ToTokens>) -> TokenStream {
    quote!(Borrowed(&[#(#rows),*]))
}

fn literal(literal: &Literal) -> TokenStream {
    match literal {
        Literal::Text(text) => quote!(Literal::Text(Borrowed(#text))),
        Literal::Regex(pattern) => quote!(Literal::Regex(Borrowed(#pattern))),
        Literal::Number(number) => quote!(Literal::Number(Borrowed(#number))),
        Literal::Boolean(value) => quote!(Literal::Boolean(#value)),
    }
}

fn rule(report: &Report, place: Root) -> TokenStream {
    let Report { id, message, help, .. } = report;
    let severity = match report.severity {
        Severity::Note => quote!(Note),
        Severity::Warning => quote!(Warning),
        Severity::Error => quote!(Error),
    };
    let cwes = table(report.cwe.iter().map(|&cwe| number(cwe as usize)));
    let root = root(place);
    quote! {
        Rule {
            id: Borrowed(#id),
            severity: Severity::#severity,
            cwes: #cwes,
            message: Borrowed(#message),
            help: Borrowed(#help),
            root: #root,
        }
    }
}

fn root(Root { set, trace }: Root) -> TokenStream {
    let trace = trace.map_or_else(|| quote!(None), |predicate| quote!(Some(#predicate)));
    quote!(Root { set: #set, trace: #trace })
}

fn trace_rule(plan: &Plan, TraceRule { guard, origin }: &TraceRule) -> TokenStream {
    let origin = match *origin {
        Origin::Base => quote!(Base),
        Origin::Same(predicate) => quote!(Same(#predicate)),
        Origin::Step(predicate, walk) => {
            let (name, direction) = (&plan[walk.edge].name, direction(walk));
            quote!(Step(#predicate, Borrowed(#name), #direction))
        }
    };
    quote!(TraceRule { guard: #guard, origin: Origin::#origin })
}
