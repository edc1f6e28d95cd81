//! What must hold of the simplified logic for a query to have one finite meaning.

use std::collections::HashSet;

use starlang_dl_general::Value;
use starlang_dl_general::builtin::dialect;

use super::Fallible;
use super::graph::Components;
use super::logic::{Condition, Conjunction, Logic, PredicateId, Term};
use super::order::{Orderer, Unbound};
use crate::check::check_pattern;
use crate::diagnostic::{Diagnostic, Errors};
use crate::source::{Sources, Span};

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
                    errors.recover(regex(*pattern, condition.span));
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

/// A regular expression of QL as a valid one of Codesearch.
pub(super) fn regex(pattern: Value, span: Span) -> Fallible<String> {
    let regex = dialect::translate(pattern.string())
        .map_err(|reason| Diagnostic::new("invalid regular expression").at(span, reason))
        .and_then(|regex| check_pattern(&regex, span).map(|_| regex));
    regex.map_err(|error| {
        error.help("patterns are Java's, without look-around, backreferences and possessive quantifiers")
    })
}

/// Refuses a recursion that `roots` need and that has no case to start from. `logic` is not simplified yet.
pub(super) fn base_cases(logic: &Logic, roots: impl Iterator<Item = PredicateId>, sources: &Sources) -> Fallible<()> {
    fn may_hold(body: &Conjunction, empty: &HashSet<PredicateId>) -> bool {
        body.conditions.iter().all(|condition| match &condition.value {
            Condition::Or(branches) => branches.is_empty() || branches.iter().any(|branch| may_hold(branch, empty)),
            other => other.callee().is_none_or(|callee| !empty.contains(&callee)),
        })
    }
    for (members, _) in Components::new(roots, |it| logic[it].body.callees()).list {
        let mut empty: HashSet<_> = members.iter().copied().collect();
        // Callees tend to come last.
        let mut round =
            || members.iter().rev().filter(|&&it| may_hold(&logic[it].body, &empty) && empty.remove(&it)).count();
        while round() > 0 {}
        let mut names = members.iter().filter(|it| empty.contains(it)).map(|&it| &logic[it].name);
        if let Some(name) = names.find(|name| sources.is_users(name.span)) {
            let error = Diagnostic::new(format!("`{}` is an empty recursion", name.value));
            return Err(error.at(name.span, "holds only where it holds already").help(
                "add a case that does not recurse; a class's own predicates hold only once `this` is in the class",
            ));
        }
    }
    Ok(())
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
