//! What must hold of the simplified logic for a query to have one finite meaning.

use super::graph::Components;
use super::logic::{Condition, Conjunction, Logic, PredicateId, Term};
use super::order::{Orderer, Unbound};
use crate::check::check_pattern;
use crate::diagnostic::{Diagnostic, Errors};
use crate::source::Sources;

/// `components` has all that `written` calls.
pub(super) fn check(
    logic: &Logic,
    written: &[PredicateId],
    components: &Components,
    sources: &Sources,
) -> Result<(), Errors> {
    let mut errors = Errors::default();
    for &id in written {
        let predicate = &logic[id];
        let sets = if predicate.binding_sets.is_empty() { &[Vec::new()][..] } else { &predicate.binding_sets };
        let order = |set: &Vec<_>| {
            Orderer::body(logic, &[], &predicate.body, set.iter().copied().collect(), &predicate.parameters)
        };
        errors.recover(sets.iter().try_for_each(|set| order(set).map(drop)).map_err(|it| unbound(logic, id, it)));
    }
    for (members, is_recursive) in &components.list {
        let mut faults = Vec::new();
        for &id in members {
            logic[id].body.walk(&mut |condition| {
                if let Condition::Builtin(builtin, terms) = &condition.value
                    && let (true, Some(Term::Constant(pattern))) = (builtin.name.starts_with("regexp"), terms.get(1))
                {
                    errors.recover(check_pattern(pattern.string(), condition.span));
                }
            });
            if *is_recursive {
                let is_member = |callee| components.are_together(id, callee);
                Recursion { logic, is_member: &is_member, faults: &mut faults }.visit(&logic[id].body, Polarity::Even);
            }
        }
        // One cycle is one mistake, however many places it passes.
        let is_users = |fault: &Diagnostic| fault.span().is_some_and(|span| sources.is_users(span));
        faults.into_iter().min_by_key(|fault| !is_users(fault)).into_iter().for_each(|fault| errors.push(fault));
    }
    errors.or(())
}

pub(super) fn unbound(logic: &Logic, predicate: PredicateId, Unbound { variable, condition }: Unbound) -> Diagnostic {
    let place = condition.unwrap_or(logic[predicate].name.span);
    let Some(name) = &logic[variable].name else {
        let error = Diagnostic::new("this expression is not bound to a value").at(place, "has infinitely many values");
        return error.help("give each argument that a built-in or a `bindingset` predicate needs");
    };
    let error = Diagnostic::new(format!("`{}` is not bound to a value", name.value));
    let error = error.at(name.span, format!("could be any {}", logic[variable].kind.name()));
    let error = condition.iter().fold(error, |error, &span| error.at(span, "this needs it, and does not bind it"));
    let remedy = format!("give it finitely many values, as `{} = …` or `in [1 .. 9]` does", name.value);
    let is_parameter = logic[predicate].parameters.contains(&variable) && logic[predicate].name.value != "select";
    error.help(if is_parameter {
        format!("{remedy}, or leave that to callers with `bindingset[{}]`", name.value)
    } else {
        remedy
    })
}

/// How more rows of a callee bear on its caller.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Polarity {
    Even,
    Odd,
    Aggregated,
}

struct Recursion<'a> {
    logic: &'a Logic,
    is_member: &'a dyn Fn(PredicateId) -> bool,
    faults: &'a mut Vec<Diagnostic>,
}

impl Recursion<'_> {
    fn visit(&mut self, conjunction: &Conjunction, polarity: Polarity) {
        for condition in &conjunction.conditions {
            match (&condition.value, polarity) {
                (Condition::Not(inner), Polarity::Even) => self.visit(inner, Polarity::Odd),
                (Condition::Not(inner), Polarity::Odd) => self.visit(inner, Polarity::Even),
                (Condition::Aggregate(aggregate), _) => {
                    self.visit(&aggregate.range, Polarity::Aggregated);
                    self.visit(&aggregate.each, polarity);
                }
                (other, _) => other.parts().into_iter().for_each(|part| self.visit(part, polarity)),
            }
            let (label, help) = match polarity {
                Polarity::Even => continue,
                Polarity::Odd => (
                    "under an odd number of negations",
                    "`not`, the range of `forall`, the test of `if` and overriding each negate",
                ),
                Polarity::Aggregated => {
                    ("in an aggregate", "with `language[monotonicAggregates]`, its expression may recurse")
                }
            };
            if let Some(callee) = condition.value.callee().filter(|&callee| (self.is_member)(callee)) {
                let error =
                    Diagnostic::new(format!("non-monotonic recursion through `{}`", self.logic[callee].name.value));
                self.faults.push(error.at(condition.span, label).help(help));
            }
        }
    }
}
