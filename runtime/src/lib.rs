//! Linear-time Datalog for static analysis, compiled to Rust by a macro.

#[doc(hidden)]
pub mod engine;
mod facts;
mod label;
mod nodes;
mod numbering;

pub use label::Label;
pub use nodes::{Iter, Nodes};
pub use starlang_dl_macros::starlang;
