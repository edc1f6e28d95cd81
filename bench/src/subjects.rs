//! The benchmarked programs, in each evaluator.

use std::time::Duration;

use starlang::engine::{Database, NodeSet, Program};
use starlang_dl_interpreter::Interpreter;

use crate::graphs::Facts;
use crate::table::timed;

/// One program. The build script writes these.
pub(crate) struct Subject {
    pub(crate) text: &'static str,
    /// Generated Rust, given nodes that are already numbered.
    pub(crate) dense: fn(&Facts) -> Run,
    /// Generated Rust, which hashes the nodes as it would any values.
    pub(crate) hashed: fn(&Facts) -> Run,
    /// Serial and parallel Ascent.
    pub(crate) ascent: [fn(&Facts) -> Run; 2],
}

pub(crate) struct Run {
    /// From facts in vectors to results, so with the building of indexes.
    pub(crate) time: Duration,
    pub(crate) outputs: Vec<NodeSet>,
}

include!(concat!(env!("OUT_DIR"), "/subjects.rs"));

pub(crate) fn interpret(interpreter: &Interpreter, facts: &Facts) -> Vec<NodeSet> {
    let (mut facts, plan) = (facts.clone(), interpreter.plan());
    let mut database = Database::new(facts.count as usize);
    for input in &plan.inputs {
        database.insert_set(&input.name, facts.take_set(&input.name).into_iter().collect());
    }
    for input in &plan.edges {
        database.insert_edges(&input.name, facts.take_edges(&input.name));
    }
    let evaluation = interpreter.run(&database);
    (0..plan.outputs.len()).map(|output| evaluation.output(output).clone()).collect()
}
