//! Infers from its uses whether a hole takes a unary predicate or an edge.

use std::collections::VecDeque;

use indexmap::IndexMap;

use super::tree::{Arity, Definition, DefinitionId, HoleId};
use crate::diagnostic::{Diagnostic, Errors};
use crate::source::{Sources, Span, Spanned};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Hole {
    pub template: DefinitionId,
    pub id: HoleId,
}

/// What is known of an argument before inference.
#[derive(Debug, Clone, Copy)]
pub(super) enum Filling {
    Known(Arity),
    /// A hole of the enclosing template is passed on, and so takes what the inner hole takes.
    Hole(Hole),
}

#[derive(Debug, Default)]
pub(super) struct HoleUses {
    uses: VecDeque<(Hole, Spanned<Arity>)>,
    fillings: IndexMap<Hole, Vec<Spanned<Filling>>>,
}

impl HoleUses {
    pub(super) fn cite(&mut self, hole: Hole, arity: Arity, span: Span) {
        self.uses.push_back((hole, span.wrap(arity)));
    }

    pub(super) fn fill(&mut self, hole: Hole, filling: Spanned<Filling>) {
        self.fillings.entry(hole).or_default().push(filling);
    }

    /// The first use of a hole decides. Every other use, and every argument, must agree.
    pub(super) fn infer(mut self, definitions: &mut [Definition], sources: &Sources, errors: &mut Errors) {
        let mut decided = IndexMap::<Hole, Spanned<Arity>>::new();
        while let Some((hole, used)) = self.uses.pop_front() {
            let template = &mut definitions[hole.template.index()];
            let (name, arity) = template.holes.get_index_mut(hole.id.index()).expect("a hole is in its template");
            if let Some(first) = decided.get(&hole) {
                if *first != used {
                    errors.push(used_both_ways(name, first, &used));
                }
                continue;
            }
            *arity = Some(used.value);
            let described = format!("the hole `{name}` of `{}`", template.name.value);
            for filling in self.fillings.swap_remove(&hole).unwrap_or_default() {
                match filling.value {
                    Filling::Hole(outer) => self.cite(outer, used.value, filling.span),
                    Filling::Known(found) if found == used.value => {}
                    Filling::Known(found) => errors.push(misfit(&described, &used, filling.span.wrap(found), sources)),
                }
            }
            decided.insert(hole, used);
        }
    }
}

fn used_both_ways(name: &str, first: &Spanned<Arity>, second: &Spanned<Arity>) -> Diagnostic {
    Diagnostic::new(format!("the hole `{name}` is used both as a unary predicate and as an edge"))
        .at(second.span, format!("{} here", second.value.noun()))
        .at(first.span, format!("{} here", first.value.noun()))
        .help("give the template one hole for each")
}

fn misfit(hole: &str, used: &Spanned<Arity>, argument: Spanned<Arity>, sources: &Sources) -> Diagnostic {
    let error = Diagnostic::new(format!("{hole} takes {}", used.value.noun()))
        .at(argument.span, format!("this is {}", argument.value.noun()))
        .help(match used.value {
            Arity::Unary => "pass a unary predicate or a query",
            Arity::Binary => "pass a binary input",
        });
    if sources.is_users(used.span) { error.at(used.span, format!("used as {} here", used.value.noun())) } else { error }
}
