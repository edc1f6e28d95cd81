//! One pass over a body. It takes time linear in the body, and what it brings in waits for the next.

use std::collections::HashSet;

use starlang_dl_general::Kind;

use super::Simplifier;
use crate::limits;
use crate::ql::logic::{Condition, Conjunction, Term, VariableId};
use crate::ql::{Fallible, too_large};
use crate::source::{Span, Spanned};

/// Longer strings are joined when the query runs, under its limits.
const SHORT: usize = 4096;

/// Where a conjunction stands.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    depth: usize,
    /// Its locals are read from outside it, by an aggregate.
    is_shared: bool,
}

impl Simplifier<'_> {
    pub(super) fn pass(&mut self, conjunction: Conjunction, place: Place) -> Fallible<Conjunction> {
        let Conjunction { locals, conditions } = conjunction;
        let mut out = Conjunction { locals, conditions: Vec::new() };
        let mut owned: HashSet<_> = out.locals.iter().copied().collect();
        let mut assumed = Vec::new();
        // The equalities come first, so that all else sees what they tell.
        let (equalities, others): (Vec<_>, Vec<_>) =
            conditions.into_iter().partition(|it| matches!(it.value, Condition::Equal(_)));
        for Spanned { value, span } in equalities {
            if let Condition::Equal(sides) = value {
                out.conditions.extend(self.equal(sides, &mut owned, &mut assumed).map(|kept| span.wrap(kept)));
            }
        }
        out.locals.retain(|local| owned.contains(local));
        for condition in &mut out.conditions {
            let is_assumption = |term: &&mut Term| term.variable().is_some_and(|it| assumed.contains(&it));
            condition
                .value
                .terms_mut()
                .into_iter()
                .filter(|term| !is_assumption(term))
                .for_each(|it| *it = self.value(*it));
        }
        let is_possible = !out.is_false();
        for Spanned { value, span } in others {
            if place.depth > 4 * limits::QL_NESTING {
                return Err(too_large(span));
            }
            if is_possible {
                self.condition(value, span, place.depth + 1, &mut out)?;
            }
        }
        assumed.iter().for_each(|variable| _ = self.values.remove(variable));
        Ok(if self.for_code && !place.is_shared && !self.has_changed { self.split(tidy(out))? } else { tidy(out) })
    }

    fn value(&self, mut term: Term) -> Term {
        while let Some(&next) = term.variable().and_then(|variable| self.values.get(&variable)) {
            term = next;
        }
        term
    }

    /// Takes a local away if the equality defines one, and gives what remains to be checked.
    fn equal(
        &mut self,
        sides: [Term; 2],
        owned: &mut HashSet<VariableId>,
        assumed: &mut Vec<VariableId>,
    ) -> Option<Condition> {
        let mut sides = sides.map(|side| self.value(side));
        // The later of two variables goes, since the user's own are declared first.
        sides.sort_by_key(|side| {
            std::cmp::Reverse((side.variable().is_some_and(|it| owned.contains(&it)), side.variable()))
        });
        match sides {
            [left, right] if left == right => {}
            [Term::Constant(_), _] => {
                self.has_changed = true;
                return Some(Condition::FALSE);
            }
            [Term::Variable(local), value] if owned.remove(&local) => {
                self.values.insert(local, value);
                if let Term::Variable(heir) = value {
                    let name = self.logic.variables[local.index()].name.take();
                    let heir = &mut self.logic.variables[heir.index()].name;
                    *heir = heir.take().or(name);
                }
            }
            [Term::Variable(outer), value] => {
                if value.constant().is_some() {
                    self.values.insert(outer, value);
                    assumed.push(outer);
                }
                return Some(Condition::Equal(sides));
            }
        }
        self.has_changed = true;
        None
    }

    fn condition(&mut self, mut condition: Condition, span: Span, depth: usize, out: &mut Conjunction) -> Fallible<()> {
        let place = Place { depth, is_shared: matches!(condition, Condition::Aggregate(_)) };
        for part in condition.parts_mut() {
            *part = self.pass(std::mem::take(part), place)?;
        }
        condition.terms_mut().into_iter().for_each(|term| *term = self.value(*term));
        let replacement = match &mut condition {
            Condition::Call(callee, arguments) => self.call(*callee, arguments, span)?,
            Condition::Builtin(builtin, terms) => match (builtin.name, &terms[..]) {
                ("+", &[Term::Constant(left), Term::Constant(right), sum]) if left.kind() == Kind::String => {
                    let joined = [left.string(), right.string()];
                    let is_short = joined[0].len() + joined[1].len() < SHORT;
                    is_short.then(|| {
                        Conjunction::of(span.wrap(Condition::Equal([sum, Term::Constant(joined.concat().into())])))
                    })
                }
                _ => None,
            },
            Condition::Not(inner) => negate(inner, span),
            Condition::Or(branches) => self.disjoin(branches),
            Condition::Closure(..) | Condition::Equal(_) | Condition::Aggregate(_) => None,
        };
        self.has_changed |= replacement.is_some();
        out.append(replacement.unwrap_or_else(|| Conjunction::of(span.wrap(condition))));
        Ok(())
    }

    fn disjoin(&mut self, branches: &mut Vec<Conjunction>) -> Option<Conjunction> {
        for mut branch in std::mem::take(branches) {
            match &mut branch.conditions[..] {
                [] => return Some(Conjunction::default()),
                [only] if only.value == Condition::FALSE => self.has_changed = true,
                [Spanned { value: Condition::Or(inner), .. }] if branch.locals.is_empty() => {
                    self.has_changed = true;
                    branches.append(inner);
                }
                _ => branches.push(branch),
            }
        }
        if branches.len() == 1 { branches.pop() } else { None }
    }
}

fn negate(inner: &mut Conjunction, span: Span) -> Option<Conjunction> {
    match &mut inner.conditions[..] {
        [] => Some(Conjunction::of(span.wrap(Condition::FALSE))),
        [Spanned { value: Condition::Or(none), .. }] if none.is_empty() => Some(Conjunction::default()),
        [Spanned { value: Condition::Not(twice), .. }] if inner.locals.is_empty() => Some(std::mem::take(twice)),
        _ => None,
    }
}

/// Drops repeated calls, and all beside a condition that never holds.
fn tidy(mut conjunction: Conjunction) -> Conjunction {
    if conjunction.is_false() {
        conjunction.conditions.retain(|condition| condition.value == Condition::FALSE);
        conjunction.conditions.truncate(1);
    }
    let mut seen = HashSet::new();
    conjunction.conditions.retain(|it| !matches!(it.value, Condition::Call(..)) || seen.insert(it.value.clone()));
    conjunction
}
