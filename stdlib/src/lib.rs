//! StarLang's standard library and library models, embedded as text.
//!
//! This crate knows nothing of Rust beyond embedding its files: the compiler reads [`RULES`], the analysis [`MODELS`].

/// An embedded file.
#[derive(Debug, Clone, Copy)]
pub struct File {
    /// The path below the crate's folder, with `/`.
    pub path: &'static str,
    /// The contents.
    pub text: &'static str,
}

include!(concat!(env!("OUT_DIR"), "/files.rs"));
