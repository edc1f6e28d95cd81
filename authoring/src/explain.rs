//! How many nodes each part of a query matches, which shows where an empty query goes wrong.

use serde::Serialize;
use starlang_dl_checker::Codebase;
use starlang_dl_compiler::outline::{Part, query_parts};
use starlang_dl_compiler::{Pack, Passes, compile_queries};

use crate::project::matches_of;

/// A sub-expression of a query.
#[derive(Debug, Serialize)]
pub struct Explained {
    /// How many sub-expressions it lies in.
    pub depth: usize,
    /// Its text, on one line.
    pub text: String,
    /// How many nodes it matches by itself.
    pub count: usize,
}

/// The query, and each of its sub-expressions after the one that it lies in.
pub fn explain(query: &str, code: &Codebase, packs: &[Pack]) -> Vec<Explained> {
    let text = |part: &Part| &query[part.range.clone()];
    let compile = |parts: &[Part]| compile_queries(&Vec::from_iter(parts.iter().map(text)), packs, Passes::default());
    let mut parts = query_parts(query);
    let program = compile(&parts).or_else(|_| {
        // A hole may be filled with a binary relation, which is no query.
        parts.retain(|part| compile(std::slice::from_ref(part)).is_ok());
        compile(&parts)
    });
    let sets = program.map(|program| matches_of(&program, code)).unwrap_or_default();
    let explained = parts.iter().zip(sets).map(|(part, nodes)| {
        let count = match code.places(&nodes).len() {
            // A path, or the name of an argument, is borne by a node that has no place.
            0 if part.is_literal && part.depth > 0 => nodes.len(),
            places => places,
        };
        Explained { depth: part.depth, text: Vec::from_iter(text(part).lines().map(str::trim)).join(" "), count }
    });
    explained.collect()
}
