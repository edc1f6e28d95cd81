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

/// The written part of what `import code` brings into QL.
pub static CODE: File = File { path: "ql/code.qll", text: include_str!("../ql/code.qll") };

/// The names of the unary inputs that [`RULES`] declare: the kinds of node, and the roles that models give.
pub fn unary_inputs() -> impl Iterator<Item = &'static str> {
    RULES.iter().flat_map(|file| file.text.lines()).filter_map(|line| line.strip_prefix("input ")?.strip_suffix("(X)."))
}

include!(concat!(env!("OUT_DIR"), "/files.rs"));
