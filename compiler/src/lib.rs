//! Compiles StarLang rules to a plan and to Rust.
//!
//! ```text
//! text ─► syntax ─► check (3.2) ─► expand ─► stratify ─► normal form (3.1) ─► plan ─► Rust
//! ```
//!
//! Each stage has its own types, so that a later one cannot meet an unchecked rule. This crate knows nothing of
//! analysed languages or of the terminal. It is internal: use `starlang-dl` or the `starlang` command.

mod assemble;
mod check;
mod compile;
mod diagnostic;
mod embedded;
pub mod emit;
mod expand;
mod id;
mod limits;
mod load;
pub mod normal;
pub mod outline;
pub mod plan;
mod ql;
mod source;
mod stratify;
mod syntax;
mod yaml;

pub use compile::{compile_edited, compile_packs, compile_ql_query, compile_queries, compile_query, compile_text};
pub use diagnostic::{Diagnostics, Problem, Style};
pub use embedded::expand_macro;
pub use load::{AsPack, Pack};
pub use syntax::literal::quote;
pub use yaml::Passes;
