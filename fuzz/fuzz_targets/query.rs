//! Codesearch queries.

#![no_main]

use libfuzzer_sys::fuzz_target;
use starlang_dl_compiler::{Pack, Passes, compile_query};
use starlang_dl_fuzz::print_all;

const NO_PACKS: &[Pack] = &[];

fuzz_target!(|query: &str| print_all(compile_query(query, NO_PACKS, Passes::All)));
