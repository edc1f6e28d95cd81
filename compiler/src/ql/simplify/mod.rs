//! Inlines, specializes and folds, until what is left shows which tier a predicate needs.
//!
//! This is what takes a configuration's `this` away: its class inlines to `this = "name"`, the constant spreads, each
//! call gets a copy of its callee for that constant, and the tests of dispatch fold.

mod labels;
mod pass;
mod split;

use std::collections::HashMap;

use starlang_dl_general::{Kind, Value};

use super::graph::Components;
use super::logic::{Condition, Conjunction, Logic, PredicateId, Term, VariableId};
use super::{Fallible, too_large, unsupported};
use crate::limits;
use crate::source::{Sources, Span};

/// A predicate with at most this many conditions is inlined.
const SMALL: usize = 32;
/// How many callees are simplified within one another before the next is left for later, as a call.
const DEPTH: usize = 64;
/// Each pass inlines one level of `bindingset` predicates.
const PASSES: usize = 256;
/// How many copies of predicates are made for constants.
const COPIES: usize = 20_000;

/// Simplifies the roots and all that they come to call. With `for_code`, it also works towards relations of nodes alone.
pub(super) fn simplify(logic: &mut Logic, roots: &[PredicateId], for_code: bool, sources: &Sources) -> Fallible<()> {
    let all = || (0..logic.predicates.len()).map(PredicateId::new);
    let is_infinite = |predicate: &PredicateId| !logic[*predicate].binding_sets.is_empty();
    let inlined = Components::new(all(), |it| logic[it].body.callees().into_iter().filter(is_infinite).collect());
    if let Some(predicate) = all().find(|&predicate| inlined.is_recursive(predicate)) {
        let help = "remove `bindingset`, and bind the parameters to a finite range";
        return Err(unsupported("recursive `bindingset` predicates", logic[predicate].name.span, help));
    }
    let components = Components::new(all(), |predicate| logic[predicate].body.callees());
    let state = |id: PredicateId| State {
        written: logic[id].body.clone(),
        is_recursive: components.is_recursive(id),
        progress: Progress::Waiting,
    };
    let states: Vec<_> = all().map(state).collect();
    let (copies, values) = Default::default();
    let mut simplifier =
        Simplifier { logic, sources, for_code, states, copies, values, depth: 0, spent: 0, has_changed: false };
    let (mut pending, mut seen) = (roots.to_vec(), std::collections::HashSet::new());
    pending.reverse();
    while let Some(predicate) = pending.pop() {
        if seen.insert(predicate) {
            simplifier.predicate(predicate)?;
            pending.extend(simplifier.logic[predicate].body.callees());
        }
    }
    Ok(())
}

struct Simplifier<'a> {
    logic: &'a mut Logic,
    sources: &'a Sources,
    for_code: bool,
    /// For each predicate that is not given.
    states: Vec<State>,
    /// By a predicate and the constants among its arguments.
    copies: HashMap<(PredicateId, Vec<Option<Value>>), PredicateId>,
    /// What the variables are known to equal, here.
    values: HashMap<VariableId, Term>,
    depth: usize,
    /// How many conditions were copied.
    spent: usize,
    has_changed: bool,
}

#[derive(Default)]
struct State {
    /// Its body before any pass.
    written: Conjunction,
    is_recursive: bool,
    progress: Progress,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Progress {
    #[default]
    Waiting,
    Started,
    Done,
}

impl Simplifier<'_> {
    fn state(&mut self, predicate: PredicateId) -> &mut State {
        self.states.resize_with(self.logic.predicates.len(), State::default);
        &mut self.states[predicate.index()]
    }

    fn predicate(&mut self, id: PredicateId) -> Fallible<()> {
        if self.state(id).progress != Progress::Waiting {
            return Ok(());
        }
        self.state(id).progress = Progress::Started;
        self.depth += 1;
        // A callee's variables are its own, but a recursive caller's constants must not leak into it.
        let outer = (self.has_changed, std::mem::take(&mut self.values));
        let mut body = std::mem::take(&mut self.logic.predicates[id.index()].body);
        for pass in 0.. {
            self.has_changed = false;
            body = self.pass(body, pass::Place::default())?;
            if !self.has_changed {
                break;
            } else if pass == PASSES {
                return Err(too_large(self.logic[id].name.span));
            }
        }
        self.logic.predicates[id.index()].body = body;
        (self.has_changed, self.values) = outer;
        self.depth -= 1;
        self.state(id).progress = Progress::Done;
        Ok(())
    }

    /// What a call comes to, unless it stays as it is.
    fn call(&mut self, callee: PredicateId, arguments: &[Term], span: Span) -> Fallible<Option<Conjunction>> {
        if self.logic[callee].given.is_some() {
            return Ok(self.label(callee, arguments, span));
        }
        if !self.logic[callee].binding_sets.is_empty() {
            let body = self.state(callee).written.clone();
            return self.inline(callee, body, arguments, span).map(Some);
        }
        if self.for_code && self.copies.len() < COPIES && arguments.iter().any(|term| term.constant().is_some()) {
            let variables = arguments.iter().copied().filter(|term| term.variable().is_some()).collect();
            let copy = self.specialize(callee, arguments.iter().map(|term| term.constant()).collect(), span)?;
            return Ok(Some(Conjunction::of(span.wrap(Condition::Call(copy, variables)))));
        }
        if self.depth < DEPTH {
            self.predicate(callee)?;
        }
        let State { is_recursive, progress, .. } = *self.state(callee);
        let body = &self.logic[callee].body;
        // A set of nodes is what the linear plan shares and traces, so only an alias of one is inlined.
        let limit = if self.logic.kinds(callee) == [Kind::Node] { 1 } else { SMALL };
        if progress == Progress::Done && (body.is_false() || !is_recursive && weight(body) <= limit) {
            return self.inline(callee, body.clone(), arguments, span).map(Some);
        }
        Ok(None)
    }

    fn specialize(
        &mut self,
        original: PredicateId,
        constants: Vec<Option<Value>>,
        span: Span,
    ) -> Fallible<PredicateId> {
        let key = (original, constants);
        if let Some(&known) = self.copies.get(&key) {
            return Ok(known);
        }
        let kinds = self.logic.kinds(original).into_iter().zip(&key.1).filter(|(_, constant)| constant.is_none());
        let kinds: Vec<_> = kinds.map(|(kind, _)| kind).collect();
        let copy = self.logic.predicate(self.logic[original].name.clone(), &kinds);
        let mut parameters = self.logic[copy].parameters.iter().copied().map(Term::Variable);
        let arguments: Vec<_> =
            key.1.iter().filter_map(|it| it.map(Term::Constant).or_else(|| parameters.next())).collect();
        let (written, is_recursive) = (self.state(original).written.clone(), self.state(original).is_recursive);
        let written =
            self.copy(written, self.logic[original].parameters.iter().copied().zip(arguments).collect(), span)?;
        self.logic.predicates[copy.index()].body = written.clone();
        *self.state(copy) = State { written, is_recursive, progress: Progress::Waiting };
        self.copies.insert(key, copy);
        Ok(copy)
    }

    fn inline(
        &mut self,
        callee: PredicateId,
        body: Conjunction,
        arguments: &[Term],
        span: Span,
    ) -> Fallible<Conjunction> {
        let renaming = self.logic[callee].parameters.iter().copied().zip(arguments.iter().copied()).collect();
        let mut body = self.copy(body, renaming, span)?;
        self.attribute(&mut body, span);
        Ok(body)
    }

    fn copy(&mut self, body: Conjunction, renaming: HashMap<VariableId, Term>, span: Span) -> Fallible<Conjunction> {
        self.spent += body.size();
        if self.spent > limits::QL_TERMS { Err(too_large(span)) } else { Ok(self.logic.copy(body, renaming)) }
    }

    /// Moves the library's conditions to the call that brought them in, so that messages point at the user's text.
    fn attribute(&self, body: &mut Conjunction, call: Span) {
        for condition in &mut body.conditions {
            if !self.sources.is_users(condition.span) {
                condition.span = call;
            }
            condition.value.parts_mut().into_iter().for_each(|part| self.attribute(part, call));
        }
    }
}

/// The size of a body, in which a list of constants counts as one.
fn weight(body: &Conjunction) -> usize {
    let is_constant =
        |branch: &Conjunction| matches!(&branch.conditions[..], [only] if matches!(only.value, Condition::Equal(_)));
    let parts = |condition: &Condition| match condition {
        Condition::Or(branches) if branches.len() <= SMALL * SMALL && branches.iter().all(is_constant) => 0,
        _ => condition.parts().into_iter().map(weight).sum(),
    };
    body.conditions.iter().map(|condition| 1 + parts(&condition.value)).sum()
}
