//! Runs a StarLang plan without generating code, on the kernels that generated code uses.
//!
//! It knows nothing of Rust tokens or of rule text. This crate is internal to StarLang: its API may change in any
//! release.

mod facts;
mod fixpoint;
mod program;
mod tables;

pub use facts::{TextFacts, Values};
pub use program::Interpreter;
pub use tables::literal;
