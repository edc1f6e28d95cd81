//! Builds StarLang's code graph from the IR.
//!
//! `docs/analysis.md` explains the stages that [`analyze`] runs. This crate is internal to StarLang. It knows nothing of
//! syntax trees, and nothing of any one rule or language.

mod flow;
mod graph;
mod models;
mod program;
mod resolve;

use rayon::prelude::*;
use starlang_dl_ir::Module;

pub use graph::{CodeGraph, Limit, Location};

/// The stack that a thread needs to analyse code nested [`MAX_DEPTH`](starlang_dl_ir::MAX_DEPTH) deep, in debug builds
/// too.
pub const STACK_SIZE: usize = 64 << 20;

/// How much of the graph to build.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    /// Every relation.
    Full,
    /// All but the profiles of calls, which cost a fifth of the memory and serve only YAML rules.
    WithoutProfiles,
}

impl Detail {
    /// The least that suits a program which reads these binary relations.
    pub fn for_relations<'a>(mut names: impl Iterator<Item = &'a str>) -> Self {
        if names.any(graph::is_about_profiles) { Self::Full } else { Self::WithoutProfiles }
    }
}

/// Analyses the modules as one program, on the current rayon pool, whose threads need [`STACK_SIZE`]. The graph depends
/// neither on the order of the modules nor on the number of threads.
///
/// `finished` is told the name of each stage as it ends.
pub fn analyze(mut modules: Vec<Module>, detail: Detail, finished: impl Fn(&'static str)) -> CodeGraph {
    modules.sort_by_key(|module| module.path);
    let program = program::Program::new(&modules, detail);
    let mut resolved = resolve::resolve(&program);
    finished("resolve names");
    let fragments = flow::trace(&program, &resolved);
    finished("follow flow");
    let linker = graph::Linker::new(&program, &resolved, fragments);
    // Linking reuses their memory.
    resolved.facts.raw.par_drain(..).for_each(drop);
    drop((program, resolved));
    modules.into_par_iter().for_each(drop);
    let graph = linker.link();
    finished("link the graph");
    graph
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
