//! Linear-time Datalog for static analysis, compiled to Rust by a macro.
//!
//! [`starlang!`] turns rules into a type. Fill its inputs with your own node values, run it, and read each output as
//! [`Nodes`]. A run takes time linear in the facts.
//!
//! This crate holds what the generated code runs on. It knows nothing of parsing or of source code.

#[doc(hidden)]
pub mod engine;
mod facts;
mod label;
mod nodes;
mod numbering;

pub use label::Label;
pub use nodes::{Iter, Nodes};
/// ```
/// starlang::starlang! {
///     struct Reachability;
///
///     input start(X), edge(X, Y).
///     output reached.
///
///     reached(X) :- start(X).
///     reached(X) :- reached(Y), edge(Y, X).
/// }
///
/// let mut program = Reachability::new();
/// program.insert_start("a");
/// program.extend_edge([("a", "b"), ("c", "a")]);
/// assert!(program.run().reached.iter().eq(&["a", "b"]));
/// ```
#[cfg(feature = "macros")]
pub use starlang_dl_macros::starlang;
