//! Compiles StarLang rules to a plan and to Rust.
