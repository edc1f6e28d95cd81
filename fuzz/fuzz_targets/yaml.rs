//! YAML taint rules, which the compiler takes only from a file.

#![no_main]

use std::fs;

use libfuzzer_sys::fuzz_target;
use starlang_dl_compiler::{Passes, compile_packs};
use starlang_dl_fuzz::print_all;
use tempfile::NamedTempFile;

fuzz_target!(|bytes: &[u8]| {
    let file = NamedTempFile::with_suffix(".yaml").unwrap();
    fs::write(&file, bytes).unwrap();
    for passes in Passes::ALL {
        print_all(compile_packs(&[&file], passes));
    }
});
