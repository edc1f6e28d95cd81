//! Runs the functions in parallel, each after its callees.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use index_vec::IndexVec;
use rayon::Scope;
use rayon::prelude::*;

use super::Flow;
use super::summary::Summary;
use crate::graph::Fragment;
use crate::program::{FunctionRef, Program};
use crate::resolve::{MAX_SUMMARIZED_TARGETS, Resolved, Target};

type Table<T> = IndexVec<FunctionRef, T>;

/// The summaries that one function may use. Which those are is settled before any is made, so it never depends on
/// which thread was faster.
#[derive(Clone, Copy)]
pub(super) struct Summaries<'a> {
    available: &'a [FunctionRef],
    all: &'a Table<OnceLock<Summary>>,
}

impl<'a> Summaries<'a> {
    pub(super) fn of(self, function: FunctionRef) -> Option<&'a Summary> {
        self.available.binary_search(&function).ok().and_then(|_| self.all[function].get())
    }
}

struct Schedule<'a> {
    program: &'a Program<'a>,
    resolved: &'a Resolved,
    callees: Table<Vec<FunctionRef>>,
    callers: Table<Vec<FunctionRef>>,
    waiting_for: Table<AtomicUsize>,
    summaries: Table<OnceLock<Summary>>,
    fragments: Table<OnceLock<Fragment>>,
}

pub(crate) fn trace(program: &Program, resolved: &Resolved) -> Table<Fragment> {
    let functions = (0..program.functions.len()).into_par_iter().map(FunctionRef::new);
    let mut callees = Table::from_vec(functions.map(|function| callees(program, resolved, function)).collect());
    break_cycles(&mut callees);
    let mut callers: Table<Vec<FunctionRef>> = callees.iter().map(|_| Vec::new()).collect();
    for (caller, callees) in callees.iter_enumerated() {
        callees.iter().for_each(|&callee| callers[callee].push(caller));
    }
    let schedule = Schedule {
        program,
        resolved,
        waiting_for: callees.iter().map(|callees| AtomicUsize::new(callees.len())).collect(),
        summaries: callees.iter().map(|_| OnceLock::new()).collect(),
        fragments: callees.iter().map(|_| OnceLock::new()).collect(),
        callees,
        callers,
    };
    rayon::scope(|scope| {
        let leaves = schedule.callees.indices().filter(|&function| schedule.callees[function].is_empty());
        leaves.for_each(|function| schedule.start(scope, function));
    });
    schedule.fragments.into_iter().map(|fragment| fragment.into_inner().unwrap_or_default()).collect()
}

impl Schedule<'_> {
    fn start<'s>(&'s self, scope: &Scope<'s>, function: FunctionRef) {
        scope.spawn(move |scope| {
            let summaries = Summaries { available: &self.callees[function], all: &self.summaries };
            let (fragment, summary) = Flow::run(self.program, self.resolved, summaries, function);
            self.fragments[function].get_or_init(|| fragment);
            if !self.callers[function].is_empty() {
                self.summaries[function].get_or_init(|| summary.without_slack());
            }
            for &caller in &self.callers[function] {
                if self.waiting_for[caller].fetch_sub(1, Ordering::AcqRel) == 1 {
                    self.start(scope, caller);
                }
            }
        });
    }
}

/// The functions whose summaries this one would use, sorted.
fn callees(program: &Program, resolved: &Resolved, function: FunctionRef) -> Vec<FunctionRef> {
    let mut callees = Vec::new();
    for resolution in resolved.facts[function].resolutions.values() {
        let is_own = |callee| program.parent(callee) == Some(function);
        let is_narrow = resolution.targets.len() <= MAX_SUMMARIZED_TARGETS;
        for &target in &resolution.targets {
            callees.extend(target.function().filter(|&callee| is_narrow || is_own(callee)));
            if let Target::Construct(class, _) = target {
                callees.extend(resolved.headers.initializers(program, class));
            }
        }
        callees.extend(resolution.callbacks.iter().map(|&(_, callback)| callback));
    }
    callees.sort_unstable();
    callees.dedup();
    callees
}

/// Removes the back edges of a depth-first search. Only those calls go without a summary, not their whole cycle.
fn break_cycles(callees: &mut Table<Vec<FunctionRef>>) {
    #[derive(Clone, Copy, PartialEq)]
    enum Visit {
        New,
        Open,
        Done,
    }
    let mut visits: Table<Visit> = callees.iter().map(|_| Visit::New).collect();
    let mut stack = Vec::new();
    for root in callees.indices() {
        stack.extend((visits[root] == Visit::New).then_some((root, 0)));
        while let Some((function, next)) = stack.pop() {
            if next == 0 {
                visits[function] = Visit::Open;
                callees[function].retain(|&callee| visits[callee] != Visit::Open);
            }
            match callees[function].get(next) {
                None => visits[function] = Visit::Done,
                Some(&callee) => {
                    stack.push((function, next + 1));
                    stack.extend((visits[callee] == Visit::New).then_some((callee, 0)));
                }
            }
        }
    }
}
