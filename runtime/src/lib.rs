//! Linear-time Datalog for static analysis, compiled to Rust by a macro.

#[doc(hidden)]
pub mod engine;
