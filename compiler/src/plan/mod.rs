//! The plan: the set operations and fixpoints that compute a program, in order.
//!
//! Both back ends run exactly this. [`Plan::new`] is the whole optimizer.

mod display;
mod fuse;
mod graph;
mod lower;
mod operation;
mod pack;
mod schedule;
mod shape;
#[cfg(test)]
mod tests;
mod trace;

use std::collections::BTreeSet;

use indexmap::IndexSet;

pub use operation::{Fixpoint, GateId, Operation, Relation, RelationId, Route, SetId, Term, Trigger, Walk};
pub use trace::{Origin, TraceId, TraceRule};

use crate::normal::{self, Input, Literal, Output, Report};

/// A program, ready to run.
#[derive(Debug, Clone)]
pub struct Plan {
    /// The unary inputs, used or not.
    pub inputs: Vec<Input>,
    /// The binary inputs, used or not.
    pub edges: Vec<Input>,
    /// The literals. They are the first sets, and are resolved together before any operation.
    pub literals: Vec<Literal>,
    /// How many sets there are. Each is written at most once, and is empty until then.
    pub set_count: usize,
    /// Each reads only sets that those before it wrote.
    pub operations: Vec<Operation>,
    /// The outputs, and where to find them.
    pub outputs: Vec<(Output, Root)>,
    /// The reported rules, and where to find them.
    pub reports: Vec<(Report, Root)>,
    /// The rules of each predicate that a trace may pass through.
    pub traces: Vec<Vec<TraceRule>>,
}

/// The place of an output or a reported rule in the plan.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Root {
    /// The set that holds its nodes.
    pub set: SetId,
    /// Where its traces end, unless no recursion leads to it.
    pub trace: Option<TraceId>,
}

impl Plan {
    /// Plans `program`.
    pub fn new(program: &normal::Program) -> Self {
        let mut lowering = lower::Lowering::new(program);
        let roots = program.outputs.iter().map(|output| output.set).chain(program.reports.iter().map(|rule| rule.set));
        let mut tracer = trace::Tracer::new(program);
        let roots: Vec<_> = roots.map(|set| (lowering.unary(set), tracer.entry(set))).collect();
        let traces = tracer.finish(&mut lowering);

        let guards = traces.iter().flatten().flat_map(|rule| rule.guard.sets());
        let kept: Vec<_> = roots.iter().map(|&(expr, _)| expr).chain(guards).collect();
        let mut graph = lowering.finish();
        fuse::fuse(&mut graph, &kept);
        let schedule = schedule::Schedule::new(program, &graph, &kept);

        let mut roots = roots.into_iter().map(|(expr, trace)| Root { set: schedule.set(expr), trace });
        let renumber = |rule: TraceRule<_>| TraceRule { guard: schedule.term(&rule.guard), origin: rule.origin };
        Self {
            inputs: program.inputs.clone(),
            edges: program.edges.clone(),
            outputs: program.outputs.iter().cloned().zip(&mut roots).collect(),
            reports: program.reports.iter().cloned().zip(&mut roots).collect(),
            traces: traces.into_iter().map(|rules| rules.into_iter().map(renumber).collect()).collect(),
            literals: schedule.literals,
            set_count: schedule.set_count,
            operations: schedule.operations,
        }
    }

    /// The walks of the fixpoints, in the order of their first use.
    pub fn indexes(&self) -> impl Iterator<Item = Walk> {
        let walks = self.operations.iter().flat_map(|operation| match operation {
            Operation::Fixpoint(fixpoint) if fixpoint.closure().is_none() => fixpoint.walks(),
            _ => Vec::new(),
        });
        walks.collect::<IndexSet<_>>().into_iter()
    }

    /// The binary inputs that some operation reads.
    pub fn edges_read(&self) -> impl Iterator<Item = &Input> {
        let walks = self.operations.iter().flat_map(|operation| match operation {
            Operation::Step(_, _, walk) => vec![*walk],
            Operation::Fixpoint(fixpoint) => fixpoint.walks(),
            _ => Vec::new(),
        });
        walks.map(|walk| walk.edge).collect::<BTreeSet<_>>().into_iter().map(|edge| &self[edge])
    }
}

impl std::ops::Index<normal::EdgeId> for Plan {
    type Output = Input;

    fn index(&self, edge: normal::EdgeId) -> &Input {
        &self.edges[edge.index()]
    }
}

impl std::ops::Index<normal::InputId> for Plan {
    type Output = Input;

    fn index(&self, input: normal::InputId) -> &Input {
        &self.inputs[input.index()]
    }
}
