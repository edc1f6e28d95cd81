//! Puts conditions in an order in which each has the values that it needs. A query that has none is not finite.

use std::collections::BTreeSet;

use starlang_dl_general::{Kind, Table, Value};

use super::builtins::{Builtin, Mode, Yields};
use super::logic::{Aggregate, Condition, Conjunction, Logic, PredicateId, Term, VariableId};
use crate::source::{Span, Spanned};

pub(super) type Variables = BTreeSet<VariableId>;

/// How many conditions may be tried for one body. Only a body with no order comes near it.
const ATTEMPTS: usize = 200_000;

/// Binds the variables in it that those before it have not, and tests the others.
#[derive(Debug)]
pub(super) enum Step {
    Scan(Source, Vec<Term>),
    /// At least one end is bound.
    Closure(PredicateId, [Term; 2]),
    /// At least one side is bound.
    Equal([Term; 2]),
    Builtin(&'static Builtin, &'static Mode, Vec<Term>),
    /// Tests that the steps have no solution, given these variables.
    Not(Variables, Vec<Step>),
    /// Each branch binds all of these variables that are not bound yet.
    Or(Variables, Vec<Vec<Step>>),
    /// With the variables that it needs, and the steps of its range and of its expression.
    Aggregate(Variables, Box<Aggregate>, [Vec<Step>; 2]),
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) enum Source {
    Predicate(PredicateId),
    Rows(Table),
    Nodes,
}

/// Why there is no order.
#[derive(Debug, Clone, Copy)]
pub(super) struct Unbound {
    pub variable: VariableId,
    /// A condition that needs it.
    pub condition: Option<Span>,
}

/// What is tried first. Those that keep few rows come before those that make many.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Cost {
    Test,
    Filter,
    Function,
    /// The first relation of a recursive rule. Semi-naive evaluation is fast only when new rows lead.
    Delta,
    Join,
    Branch,
    Literal,
    Set,
    Union,
    Relation,
}

pub(super) struct Orderer<'a> {
    logic: &'a Logic,
    /// The predicates that the rule is computed together with.
    members: &'a [PredicateId],
    attempts: usize,
}

/// A conjunction, partly ordered.
struct Progress<'c> {
    steps: Vec<Step>,
    bound: Variables,
    /// Each with its free variables.
    pending: Vec<(&'c Spanned<Condition>, Variables)>,
}

impl<'a> Orderer<'a> {
    /// Steps for a predicate's body that bind all of `parameters`, given `bound`.
    pub(super) fn body(
        logic: &'a Logic,
        members: &'a [PredicateId],
        body: &Conjunction,
        bound: Variables,
        parameters: &[VariableId],
    ) -> Result<Vec<Step>, Unbound> {
        let wanted = parameters.iter().copied().collect();
        Self { logic, members, attempts: 0 }.order(body, bound, &wanted, &wanted)
    }

    /// `owned` are variables that, like its locals, nothing around the conjunction could bind.
    fn order(
        &mut self,
        conjunction: &Conjunction,
        bound: Variables,
        wanted: &Variables,
        owned: &Variables,
    ) -> Result<Vec<Step>, Unbound> {
        if conjunction.is_false() {
            return Ok(vec![Step::Or(wanted.clone(), Vec::new())]);
        }
        let pending = conjunction.conditions.iter().map(|condition| (condition, condition.value.free())).collect();
        let mut progress = Progress { steps: Vec::new(), bound, pending };
        loop {
            let Err(nested) = self.advance(&mut progress) else { continue };
            let needed =
                progress.pending.iter().flat_map(|(it, free)| free.iter().map(|&variable| (variable, Some(it.span))));
            let mut needed: Vec<_> = needed.chain(wanted.iter().map(|&variable| (variable, None))).collect();
            needed.retain(|(variable, _)| !progress.bound.contains(variable));
            if needed.is_empty() {
                return nested.map_or(Ok(progress.steps), Err);
            }
            let is_ours = |variable: &VariableId| owned.contains(variable) || conjunction.locals.contains(variable);
            let mut candidates = needed.iter().map(|&(variable, _)| variable).filter(is_ours);
            if self.group(&mut progress) {
                continue;
            } else if let Some(last) = self.distribute(&progress, wanted) {
                progress.steps.push(last);
                return Ok(progress.steps);
            } else if let Some((variable, source)) = candidates.find_map(|it| Some((it, self.domain(it)?))) {
                progress.bound.insert(variable);
                progress.steps.push(Step::Scan(source, vec![Term::Variable(variable)]));
                continue;
            }
            let is_result = |variable| {
                let gives = |it: &Aggregate| it.outputs.contains(&Term::Variable(variable));
                progress.pending.iter().any(|(it, _)| matches!(&it.value, Condition::Aggregate(it) if gives(it)))
            };
            let culprit = |&Unbound { variable, .. }: &Unbound| {
                (self.logic[variable].name.is_none(), is_result(variable), variable)
            };
            let all = needed.into_iter().map(|(variable, condition)| Unbound { variable, condition });
            return all.chain(nested).min_by_key(culprit).map_or(Ok(progress.steps), Err);
        }
    }

    /// All values of the variable's type, if they are finitely many.
    fn domain(&self, variable: VariableId) -> Option<Source> {
        match self.logic[variable].kind {
            Kind::Node => Some(Source::Nodes),
            Kind::Boolean => Some(Source::Rows([[false.into()], [true.into()]].into_iter().collect())),
            _ => None,
        }
    }

    /// Takes the cheapest condition that can be taken. If none can, it tells of a fault within one.
    fn advance(&mut self, progress: &mut Progress<'_>) -> Result<(), Option<Unbound>> {
        let is_first = !progress.steps.iter().any(|step| matches!(step, Step::Scan(..)));
        let cost =
            |(condition, free): &(&Spanned<Condition>, _)| self.cost(&condition.value, free, &progress.bound, is_first);
        let mut candidates: Vec<_> =
            progress.pending.iter().map(cost).zip(0..).filter_map(|(cost, at)| Some((cost?, at))).collect();
        candidates.sort_unstable();
        let mut fault = None;
        for (_, position) in candidates {
            let (condition, free) = &progress.pending[position];
            match self.steps(&condition.value, free, &progress.bound) {
                Ok(steps) => {
                    progress.steps.extend(steps);
                    progress.bound.extend(progress.pending.remove(position).1);
                    return Ok(());
                }
                Err(unbound) => fault = fault.or(Some(unbound)),
            }
        }
        Err(fault)
    }

    /// `None` if it cannot be taken yet. Among equals, a relation that is complete comes first.
    fn cost(&self, condition: &Condition, free: &Variables, bound: &Variables, is_first: bool) -> Option<(Cost, bool)> {
        let (is_closed, is_joined) = (free.is_subset(bound), !free.is_disjoint(bound));
        let is_member = matches!(condition, Condition::Call(callee, _) if self.members.contains(callee));
        let cost = match condition {
            Condition::Equal(_) | Condition::Builtin(..) if is_closed => Cost::Test,
            Condition::Equal(sides) => sides.iter().any(|&side| is_bound(side, bound)).then_some(Cost::Function)?,
            Condition::Builtin(builtin, terms) => match mode(builtin, terms, bound)?.yields {
                Yields::Many => {
                    if is_joined {
                        Cost::Branch
                    } else {
                        Cost::Set
                    }
                }
                _ => Cost::Function,
            },
            Condition::Aggregate(aggregate) => needs(aggregate).is_subset(bound).then_some(Cost::Branch)?,
            _ if is_closed => Cost::Filter,
            Condition::Not(_) => return None,
            Condition::Call(..) if is_member && is_first => Cost::Delta,
            Condition::Call(..) if is_joined => Cost::Join,
            Condition::Call(callee, terms) => match &self.logic[*callee].given {
                Some(super::logic::Given::Literal(_)) => Cost::Literal,
                _ if terms.len() == 1 || free.len() < terms.len() => Cost::Set,
                _ => Cost::Relation,
            },
            Condition::Closure(..) | Condition::Or(_) if is_joined => Cost::Branch,
            Condition::Closure(..) if free.len() == 2 => Cost::Relation,
            Condition::Closure(..) | Condition::Or(_) => {
                if free.len() == 1 {
                    Cost::Set
                } else {
                    Cost::Union
                }
            }
        };
        Some((cost, is_member))
    }

    fn steps(&mut self, condition: &Condition, free: &Variables, bound: &Variables) -> Result<Vec<Step>, Unbound> {
        self.attempts += 1;
        let (known, none): (Variables, _) = (free.intersection(bound).copied().collect(), Variables::new());
        Ok(vec![match condition {
            Condition::Call(callee, terms) => Step::Scan(Source::Predicate(*callee), terms.clone()),
            &Condition::Closure(callee, ends) => {
                let mut steps = vec![Step::Closure(callee, ends)];
                if !ends.iter().any(|&end| is_bound(end, bound)) {
                    steps.insert(0, Step::Scan(Source::Predicate(callee), vec![ends[0]]));
                }
                return Ok(steps);
            }
            Condition::Equal(sides) => Step::Equal(*sides),
            Condition::Builtin(builtin, terms) => {
                Step::Builtin(builtin, mode(builtin, terms, bound).unwrap_or(&builtin.modes[0]), terms.clone())
            }
            Condition::Not(inner) => Step::Not(free.clone(), self.order(inner, known, &none, &none)?),
            Condition::Or(branches) => match tabulate(branches, free) {
                Some(rows) => Step::Scan(Source::Rows(rows), free.iter().copied().map(Term::Variable).collect()),
                None => self.branches(branches.iter(), free, &known)?,
            },
            Condition::Aggregate(aggregate) => {
                let (needs, Aggregate { range, each, tuple, entry, .. }) = (needs(aggregate), &**aggregate);
                let (mut inner, entry) = (variables(entry), variables(entry));
                inner.extend(each.conditions.iter().flat_map(|condition| condition.value.free()));
                inner.retain(|variable| !each.locals.contains(variable));
                inner.extend(variables(tuple));
                let range = self.order(range, needs.clone(), &inner, &none)?;
                let each = self.order(each, &needs | &inner, &entry, &none)?;
                Step::Aggregate(needs, aggregate.clone(), [range, each])
            }
        }])
    }

    fn branches(
        &mut self,
        branches: impl Iterator<Item = impl std::borrow::Borrow<Conjunction>>,
        free: &Variables,
        known: &Variables,
    ) -> Result<Step, Unbound> {
        if let Some(&variable) = free.difference(known).next().filter(|_| self.attempts > ATTEMPTS) {
            return Err(Unbound { variable, condition: None });
        }
        let branch =
            |branch: _| self.order(std::borrow::Borrow::borrow(&branch), known.clone(), free, &Variables::new());
        Ok(Step::Or(free.clone(), branches.map(branch).collect::<Result<_, _>>()?))
    }

    /// A strict aggregate has a result only where its range holds, so the range may bind what the aggregate needs.
    fn group(&mut self, progress: &mut Progress<'_>) -> bool {
        for (condition, _) in &progress.pending {
            let Condition::Aggregate(aggregate) = &condition.value else { continue };
            let free = Condition::Not(aggregate.range.clone()).free();
            let known = &free & &progress.bound;
            if aggregate.is_strict
                && known != free
                && let Ok(step) = self.branches([&aggregate.range].into_iter(), &free, &known)
            {
                progress.steps.push(step);
                progress.bound.extend(free);
                return true;
            }
        }
        false
    }

    /// Where the branches of a disjunction bind different variables, each may still go on with all that is left.
    fn distribute(&mut self, progress: &Progress<'_>, wanted: &Variables) -> Option<Step> {
        let Progress { pending, bound, .. } = progress;
        let or = |(position, (condition, _)): (usize, &(&Spanned<Condition>, _))| match &condition.value {
            Condition::Or(branches) if pending.len() > 1 => Some((position, branches.clone())),
            _ => None,
        };
        let (position, branches) = pending.iter().enumerate().find_map(or)?;
        let others = pending.iter().enumerate().filter(|&(at, _)| at != position).map(|(_, (it, _))| (*it).clone());
        let whole = |mut branch: Conjunction| {
            branch.conditions.extend(others.clone());
            branch
        };
        let free: Variables = pending.iter().flat_map(|(_, free)| free).chain(wanted).copied().collect();
        self.branches(branches.into_iter().map(whole), &free, &(&free & bound)).ok()
    }
}

fn variables(terms: &[Term]) -> Variables {
    terms.iter().filter_map(|term| term.variable()).collect()
}

pub(super) fn is_bound(term: Term, bound: &Variables) -> bool {
    term.variable().is_none_or(|variable| bound.contains(&variable))
}

fn mode(builtin: &'static Builtin, terms: &[Term], bound: &Variables) -> Option<&'static Mode> {
    let is_ready = |mode: &&Mode| (0..terms.len()).all(|column| !mode.reads(column) || is_bound(terms[column], bound));
    builtin.modes.iter().find(is_ready)
}

/// The variables that an aggregate takes from outside.
fn needs(aggregate: &Aggregate) -> Variables {
    let outputs = [Term::Constant(false.into()); 2];
    Condition::Aggregate(Box::new(Aggregate { outputs, ..aggregate.clone() })).free()
}

/// The rows of a disjunction that only lists constants. As data, they cost rustc nothing.
fn tabulate(branches: &[Conjunction], columns: &Variables) -> Option<Table> {
    let row = |branch: &Conjunction| -> Option<Vec<Value>> {
        let value = |&column: &VariableId| {
            branch.conditions.iter().find_map(|condition| match condition.value {
                Condition::Equal([Term::Variable(variable), Term::Constant(value)]) if variable == column => {
                    Some(value)
                }
                _ => None,
            })
        };
        columns.iter().map(value).collect::<Option<_>>().filter(|_| branch.conditions.len() == columns.len())
    };
    Some(branches.iter().map(row).collect::<Option<BTreeSet<_>>>()?.into_iter().collect())
}
