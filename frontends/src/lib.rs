//! Lowers source files to StarLang's IR.
//!
//! Each language is one module behind one cargo feature. It reads a `syntax` tree, and writes through the shared
//! `builder`, which keeps scopes and jumps and spells out the sugar that languages have in common.
//!
//! This crate is internal to StarLang. It knows nothing of rules, or of any file but the one it is given.

#![cfg_attr(not(feature = "default"), allow(unused, reason = "some shared parts serve only absent languages"))]

mod allocator;
mod builder;
#[cfg(feature = "java")]
mod java;
#[cfg(feature = "javascript")]
mod javascript;
#[cfg(feature = "python")]
mod python;
mod syntax;

use std::path::Path;

use starlang_dl_ir::{Language, Module};

use crate::builder::Builder;

/// The stack, in bytes, that a thread needs to lower the deepest code, in debug builds too.
pub const STACK_SIZE: usize = 16 << 20;

/// The language of a file, if this build has a front end for it.
pub fn language_of(path: &Path) -> Option<Language> {
    match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
        #[cfg(feature = "java")]
        "java" => Some(Language::Java),
        #[cfg(feature = "javascript")]
        extension if javascript::EXTENSIONS.contains(&extension) => Some(Language::JavaScript),
        #[cfg(feature = "python")]
        "py" | "pyw" => Some(Language::Python),
        _ => None,
    }
}

/// Lowers one file, as far as it parses. In a language that this build has no front end for, nothing parses.
///
/// The calling thread needs a stack of [`STACK_SIZE`].
pub fn lower(language: Language, path: &str, text: &str) -> Module {
    let mut builder = Builder::new(language, path);
    match language {
        #[cfg(feature = "java")]
        Language::Java => java::lower(&mut builder, text),
        #[cfg(feature = "javascript")]
        Language::JavaScript => javascript::lower(&mut builder, text),
        #[cfg(feature = "python")]
        Language::Python => python::lower(&mut builder, text),
        #[cfg(not(all(feature = "java", feature = "javascript", feature = "python")))]
        _ => builder.module.has_syntax_errors = true,
    }
    builder.finish()
}

/// Parses one file and drops the tree, as a baseline for benchmarks. Returns whether all of it parsed.
pub fn parse_only(language: Language, path: &str, text: &str) -> bool {
    match language {
        #[cfg(feature = "java")]
        Language::Java => java::GRAMMAR.accepts(text),
        #[cfg(feature = "javascript")]
        Language::JavaScript => javascript::grammar_of(path).accepts(text),
        #[cfg(feature = "python")]
        Language::Python => python::GRAMMAR.accepts(text),
        #[cfg(not(all(feature = "java", feature = "javascript", feature = "python")))]
        _ => false,
    }
}
