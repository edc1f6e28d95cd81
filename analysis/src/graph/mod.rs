//! The code graph: its schema, its fragments and their linking.

mod callers;
mod fragment;
mod link;
mod observed;
mod primitive;
mod profile;
mod schema;
mod shared;

use starlang::engine::{Database, Node};
use starlang_dl_ir::{Name, Span};

pub(crate) use fragment::{Access, Foreign, Fragment, Front, Invocation, Local, Merges, SharedPath, Unless};
pub(crate) use link::Linker;
pub(crate) use observed::is_about_profiles;
pub(crate) use profile::{Known, Observation, Profile};
pub(crate) use schema::{Relation, Trait};

/// The facts of a program, and the place of each node in its source.
pub struct CodeGraph {
    database: Database,
    /// Nodes past the last span are internal.
    spans: Vec<Span>,
    /// The first node of each file, in order.
    files: Vec<(Node, Name)>,
    limits: Vec<Limit>,
}

/// A place in the source.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Location {
    /// The file.
    pub path: Name,
    /// The bytes in its decoded text.
    pub span: Span,
}

/// A budget that cut the analysis of a file short.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Limit {
    /// The file.
    pub path: Name,
    /// What was too large.
    pub reason: &'static str,
}

impl CodeGraph {
    /// The facts, for rules to run on.
    pub fn database(&self) -> &Database {
        &self.database
    }

    /// Where the node is written. An internal node has no place, and is never reported.
    pub fn location(&self, node: Node) -> Option<Location> {
        let span = *self.spans.get(node as usize).filter(|span| !span.is_hidden())?;
        let file = self.files.partition_point(|&(start, _)| start <= node).checked_sub(1)?;
        Some(Location { path: self.files[file].1, span })
    }

    /// The budgets that ran out, by path.
    pub fn limits(&self) -> &[Limit] {
        &self.limits
    }
}
