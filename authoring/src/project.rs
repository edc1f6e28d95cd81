//! Analysed code, with what is worked out once for all the queries on it.

use std::fs;
use std::sync::{Mutex, OnceLock};

use rustc_hash::FxHashMap;
use starlang::engine::{Node, NodeSet};
use starlang_dl_checker::{Codebase, decode};
use starlang_dl_compiler::normal::Program;
use starlang_dl_compiler::outline::{self, Definition, DefinitionKind};
use starlang_dl_compiler::plan::Plan;
use starlang_dl_compiler::{Diagnostics, Pack, Passes, compile_queries};
use starlang_dl_interpreter::Interpreter;

use crate::complete::Context;

/// The packs that lend their definitions to queries.
pub struct Rules<'a> {
    pub(crate) packs: &'a [Pack<'a>],
    /// Theirs, and then the standard library's.
    pub(crate) definitions: Vec<Definition>,
}

impl<'a> Rules<'a> {
    /// `compiled` is what the packs compile to, which says which files they have.
    pub fn new(packs: &'a [Pack<'a>], compiled: &Program) -> Self {
        let on_disk = compiled.files.iter().filter(|path| path.extension().is_some_and(|it| it == "star"));
        let on_disk =
            on_disk.filter_map(|path| Some(outline::definitions(path.to_str()?, &decode(fs::read(path).ok()?))));
        let carried = packs.iter().flat_map(|pack| if let Pack::Carried { files, .. } = pack { *files } else { &[] });
        let carried = carried.map(|(path, text)| outline::definitions(path, text));
        Self {
            packs,
            definitions: on_disk.chain(carried).flatten().chain(outline::library().iter().cloned()).collect(),
        }
    }

    pub(crate) fn library() -> Self {
        Self { packs: &[], definitions: outline::library().to_vec() }
    }
}

/// Code to run queries on.
pub struct Project<'a> {
    pub(crate) code: Codebase,
    pub(crate) rules: &'a Rules<'a>,
    written: OnceLock<NodeSet>,
    predicates: OnceLock<FxHashMap<&'a str, NodeSet>>,
    /// Typing on in one word asks for the same context again.
    pub(crate) last_context: Mutex<Option<std::sync::Arc<Context>>>,
}

impl<'a> Project<'a> {
    /// Nothing is worked out until it is asked for.
    pub fn new(code: Codebase, rules: &'a Rules<'a>) -> Self {
        Self { code, rules, written: OnceLock::new(), predicates: OnceLock::new(), last_context: Mutex::default() }
    }

    pub(crate) fn compile(&self, queries: &[impl AsRef<str>]) -> Result<Program, Diagnostics> {
        compile_queries(queries, self.rules.packs, Passes::default())
    }

    /// The nodes of each predicate.
    pub(crate) fn predicates(&self) -> &FxHashMap<&'a str, NodeSet> {
        self.predicates.get_or_init(|| {
            let predicates = self.rules.definitions.iter().filter(|it| it.kind == DefinitionKind::Predicate);
            let names: Vec<&str> = predicates.map(|it| it.name.as_str()).collect();
            // Two packs may define one name, which then means neither.
            let names: Vec<&str> =
                names.iter().copied().filter(|it| names.iter().filter(|other| *other == it).count() == 1).collect();
            let sets = self.compile(&names).map(|program| matches_of(&program, &self.code)).unwrap_or_default();
            names.into_iter().zip(sets).collect()
        })
    }

    /// How many matches a report would list. Of very many, the few that share a place are counted twice.
    pub(crate) fn count(&self, nodes: &NodeSet) -> usize {
        const MAX_SORTED: usize = 2000;
        let written = self.written.get_or_init(|| {
            let graph = self.code.graph();
            (0..graph.database().node_count() as Node).filter(|&node| graph.location(node).is_some()).collect()
        });
        let written = nodes.intersection(written);
        Some(written.len()).filter(|&count| count > MAX_SORTED).unwrap_or_else(|| self.code.places(&written).len())
    }
}

/// The nodes of each of the program's reports.
pub(crate) fn matches_of(program: &Program, code: &Codebase) -> Vec<NodeSet> {
    let interpreter = Interpreter::new(Plan::new(program));
    let evaluation = code.run(&interpreter);
    (0..program.reports.len()).map(|report| evaluation.rule(report).clone()).collect()
}
