//! StarLang text.

#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use starlang_dl_compiler::compile_text;
use starlang_dl_fuzz::print_all;

fuzz_target!(|text: &str| -> Corpus {
    if may_name_a_file(text) {
        return Corpus::Reject;
    }
    print_all(compile_text("fuzz.star", text));
    Corpus::Keep
});

/// The compiler would read that file, wherever it lies.
fn may_name_a_file(text: &str) -> bool {
    text.contains("pack") || text.split("import").skip(1).any(|rest| !rest.starts_with(" std"))
}
