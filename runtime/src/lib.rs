//! Linear-time Datalog for static analysis, compiled to Rust by a macro.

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
pub use starlang_dl_macros::starlang;
