//! QL text.

#![no_main]

use libfuzzer_sys::fuzz_target;
use starlang_dl_compiler::compile_text;
use starlang_dl_fuzz::print_all;

fuzz_target!(|text: &str| print_all(compile_text("fuzz.ql", text)));
