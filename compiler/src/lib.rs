//! Compiles StarLang rules to a plan and to Rust.

pub mod emit;
mod id;
pub mod normal;
pub mod plan;
