//! Lowers source files to StarLang's IR.
//!
//! Each language is one module, or a dialect in one, behind one cargo feature. It reads a `syntax` tree, and writes
//! through the shared `builder`, which keeps scopes and jumps and spells out the sugar that languages have in common.
//!
//! This crate is internal to StarLang. It knows nothing of rules, and lowers a file with no look at any other.

#![cfg_attr(not(feature = "default"), allow(unused, reason = "some shared parts serve only absent languages"))]

mod allocator;
mod builder;
#[cfg(feature = "c")]
mod c;
#[cfg(feature = "csharp")]
mod csharp;
#[cfg(feature = "go")]
mod go;
#[cfg(any(feature = "apex", feature = "java"))]
mod java;
#[cfg(feature = "javascript")]
mod javascript;
mod operator;
#[cfg(feature = "python")]
mod python;
mod syntax;

use std::path::Path;

use starlang_dl_ir::{Language, Module};

use crate::builder::Builder;

/// The stack, in bytes, that a thread needs to lower the deepest code, in debug builds too.
pub const STACK_SIZE: usize = 16 << 20;

/// What a language's module offers.
struct FrontEnd {
    language: Language,
    /// In lower case.
    extensions: &'static [&'static str],
    lower: fn(&mut Builder, &str),
    /// Whether all of a text parses, given its path and the text.
    accepts: fn(&str, &str) -> bool,
}

/// The front ends of this build.
const FRONT_ENDS: &[FrontEnd] = &[
    #[cfg(feature = "apex")]
    java::apex::FRONT_END,
    #[cfg(feature = "c")]
    c::FRONT_END,
    #[cfg(feature = "csharp")]
    csharp::FRONT_END,
    #[cfg(feature = "go")]
    go::FRONT_END,
    #[cfg(feature = "java")]
    java::FRONT_END,
    #[cfg(feature = "javascript")]
    javascript::FRONT_END,
    #[cfg(feature = "python")]
    python::FRONT_END,
];

fn front_end(language: Language) -> Option<&'static FrontEnd> {
    FRONT_ENDS.iter().find(|front_end| front_end.language == language)
}

/// The language of a file, if this build has a front end for it.
pub fn language_of(path: &Path) -> Option<Language> {
    let extension = path.extension()?.to_str()?.to_ascii_lowercase();
    FRONT_ENDS.iter().find(|front_end| front_end.extensions.contains(&&*extension)).map(|front_end| front_end.language)
}

/// Lowers one file, as far as it parses. In a language that this build has no front end for, nothing parses.
///
/// The calling thread needs a stack of [`STACK_SIZE`].
pub fn lower(language: Language, path: &str, text: &str) -> Module {
    let mut builder = Builder::new(language, path);
    match front_end(language) {
        Some(front_end) => (front_end.lower)(&mut builder, text),
        None => builder.module.has_syntax_errors = true,
    }
    builder.finish()
}

/// Makes the files of a program agree on the spelling of each name, in the languages that ignore its case.
pub fn reconcile_spellings(modules: &mut [Module]) {
    #[cfg(feature = "apex")]
    java::apex::reconcile(modules);
}

/// Parses one file and drops the tree, as a baseline for benchmarks. Returns whether all of it parsed.
pub fn parse_only(language: Language, path: &str, text: &str) -> bool {
    front_end(language).is_some_and(|front_end| (front_end.accepts)(path, text))
}
