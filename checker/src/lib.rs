//! Runs compiled rules on source files and reports what they find.
//!
//! A standalone checker is [`main`] and one generated program. The `starlang` command calls [`scan`] with the same
//! options, so both print the same bytes.
//!
//! This crate is internal to StarLang. It knows nothing of the compiler.

mod cache;
mod codebase;
mod config;
mod error;
mod evaluate;
mod fixtures;
mod general;
mod input;
mod marks;
mod options;
mod output;
mod progress;
mod report;
mod rows;
mod scan;
mod terminal;
mod timings;

pub use cache::cache_folder;
pub use codebase::{Codebase, Excerpt};
pub use error::{Advice, Error, Outcome, conclude};
pub use evaluate::evaluate;
pub use fixtures::test;
pub use general::Rules;
pub use input::{Position, fingerprint};
pub use options::{LimitOptions, Options, ScanOptions};
pub use output::{Access, check_destination, write_completions, write_file, write_output, write_stdout};
pub use rows::write_rows;
pub use scan::{main, query, scan, tabulate};
pub use starlang_dl_text::decode;
pub use terminal::{printable, status, warn};

/// Analysis makes many small, short-lived allocations on every thread, which the system's allocator is slow at.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;
