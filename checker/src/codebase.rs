//! Analysed code, ready for any number of programs to run on.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use rayon::ThreadPool;
use starlang::engine::{Evaluation, Node, NodeSet, Program};
use starlang_dl_analysis::{CodeGraph, Detail};

use crate::cache::Cache;
use crate::input::{self, Filter, Position, Sources};
use crate::progress::Progress;
use crate::timings::Timings;
use crate::{Error, evaluate, warn};

/// A code graph, with the text that it was built from.
pub struct Codebase {
    pub(crate) graph: CodeGraph,
    pub(crate) sources: Sources,
    pub(crate) pool: ThreadPool,
}

/// Where a node is written, and what stands there.
#[derive(Debug, Clone, Copy)]
pub struct Excerpt<'a> {
    /// The file, as reports name it.
    pub path: &'a str,
    /// The first character.
    pub start: Position,
    /// One past the last character.
    pub end: Position,
    /// The node's own text.
    pub text: &'a str,
    /// All of the file before it, and after it.
    pub around: (&'a str, &'a str),
}

impl Codebase {
    /// Reads and analyses all code at and below `paths`, for any program.
    pub fn load(paths: &[PathBuf], jobs: Option<NonZeroUsize>) -> Result<Self, Error> {
        Self::load_with(
            paths,
            &Filter::default(),
            jobs,
            Detail::Full,
            None,
            &Timings::start(),
            &Progress::on_terminal(),
        )
    }

    /// As [`Self::load`], through the cache, and with what Codesearch queries need.
    pub fn for_queries(paths: &[PathBuf], jobs: Option<NonZeroUsize>) -> Result<Self, Error> {
        Self::load_with(
            paths,
            &Filter::default(),
            jobs,
            Detail::WithoutProfiles,
            Cache::for_roots(paths),
            &Timings::start(),
            &Progress::hidden(),
        )
    }

    /// Analyses one file that is not on disk. Its name gives its language.
    pub fn of_text(name: &str, text: &str) -> Result<Self, Error> {
        let pool = thread_pool(NonZeroUsize::new(1))?;
        let (sources, graph) = pool.install(|| {
            let (sources, modules) = Sources::of_text(name, text);
            (sources, starlang_dl_analysis::analyze(modules, Detail::WithoutProfiles, |_| {}))
        });
        Ok(Self { graph, sources, pool })
    }

    pub(crate) fn load_with(
        paths: &[PathBuf],
        filter: &Filter,
        jobs: Option<NonZeroUsize>,
        detail: Detail,
        cache: Option<Cache>,
        timings: &Timings,
        progress: &Progress,
    ) -> Result<Self, Error> {
        let pool = thread_pool(jobs)?;
        let candidates = input::discover(paths, filter)?;
        timings.lap("find files");
        let (sources, graph) = pool.install(|| {
            let (sources, modules) = Sources::load(candidates, cache.as_ref(), progress);
            cache.into_iter().for_each(Cache::save);
            timings.lap("parse and lower");
            if modules.is_empty() {
                progress
                    .aside(|| warn("nothing was analysed: no readable source file in a supported language was found"));
            }
            progress.stage("Analysing");
            (sources, starlang_dl_analysis::analyze(modules, detail, |stage| timings.lap(stage)))
        });
        Ok(Self { graph, sources, pool })
    }

    /// The facts of the code.
    pub fn graph(&self) -> &CodeGraph {
        &self.graph
    }

    /// `None` for an internal node.
    pub fn excerpt(&self, node: Node) -> Option<Excerpt<'_>> {
        let location = self.graph.location(node)?;
        let source = self.sources.get(location.path)?;
        let range = source.range(location.span);
        let (start, end) = (source.position(range.start), source.position(range.end));
        let around = (&source.text[..range.start], &source.text[range.end..]);
        Some(Excerpt { path: source.path.as_str(), start, end, text: &source.text[range], around })
    }

    /// How many files were analysed.
    pub fn file_count(&self) -> usize {
        self.sources.analysed.len()
    }

    /// Runs `program` on the graph.
    pub fn run<'a>(&'a self, program: &'a dyn Program) -> Evaluation<'a> {
        self.pool.install(|| evaluate(program, self.graph.database()))
    }

    /// The nodes that a report would list, in its order: one for each place that is written.
    pub fn places(&self, nodes: &NodeSet) -> Vec<Node> {
        let mut located: Vec<_> = nodes.iter().filter_map(|node| Some((self.graph.location(node)?, node))).collect();
        // Nodes are numbered file by file, in the order of the paths.
        for file in located.chunk_by_mut(|a, b| a.0.path == b.0.path) {
            file.sort_by_key(|(location, _)| location.span);
        }
        located.dedup_by_key(|(location, _)| *location);
        located.into_iter().map(|(_, node)| node).collect()
    }
}

/// Threads with the stack that lowering and analysis need.
pub(crate) fn thread_pool(jobs: Option<NonZeroUsize>) -> Result<ThreadPool, Error> {
    Ok(rayon::ThreadPoolBuilder::new()
        .num_threads(jobs.map_or(0, NonZeroUsize::get))
        .stack_size(starlang_dl_frontends::STACK_SIZE.max(starlang_dl_analysis::STACK_SIZE))
        .build()?)
}
