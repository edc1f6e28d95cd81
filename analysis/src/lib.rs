//! Builds StarLang's code graph from the IR.
//!
//! `docs/analysis.md` explains the stages that [`analyze`] runs. This crate is internal to StarLang. It knows nothing of
//! syntax trees, and nothing of any one rule or language.

mod flow;
mod graph;
mod models;
mod program;
mod resolve;

use starlang_dl_ir::Module;

pub use graph::{CodeGraph, Limit, Location};

/// The stack that a thread needs to analyse code nested [`MAX_DEPTH`](starlang_dl_ir::MAX_DEPTH) deep, in debug builds
/// too.
pub const STACK_SIZE: usize = 64 << 20;

/// Analyses the modules as one program, on the current rayon pool, whose threads need [`STACK_SIZE`]. The graph depends
/// neither on the order of the modules nor on the number of threads.
pub fn analyze(mut modules: Vec<Module>) -> CodeGraph {
    modules.sort_by_key(|module| module.path);
    let program = program::Program::new(&modules);
    let resolved = resolve::resolve(&program);
    let fragments = flow::trace(&program, &resolved);
    graph::link(&program, &resolved, fragments)
}

/// A bound that keeps the analysis linear, at the price of some flow.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Budget {
    Rounds,
    Callees,
    Aliases,
    Summary,
}

impl Budget {
    fn reason(self) -> &'static str {
        match self {
            Self::Rounds => "the types of some values did not settle",
            Self::Callees => "a call has too many possible callees to follow",
            Self::Aliases => "a value may be more objects than are followed",
            Self::Summary => "a function uses more fields than its callers are told of",
        }
    }
}
