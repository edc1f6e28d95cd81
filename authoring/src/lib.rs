//! Helps to write rules: one completion engine, behind a command, a query page and a language server.
//!
//! This crate is internal to StarLang. Only `serve` knows HTTP, and only `lsp` knows the editors' protocol.

mod complete;
mod error;
mod explain;
mod lsp;
mod project;
mod serve;
mod utf16;

pub use complete::{Completion, Completions};
pub use error::Error;
pub use explain::{Explained, explain};
pub use lsp::lsp;
pub use project::{Project, Rules};
pub use serve::serve;
