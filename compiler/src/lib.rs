//! Compiles StarLang rules to a plan and to Rust.

mod id;
pub mod normal;
