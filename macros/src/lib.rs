//! The `starlang!` macro, a thin shell over the compiler.
//!
//! This crate knows nothing of evaluation. It is internal: use the macro through `starlang-dl`.

use std::path::PathBuf;

use proc_macro::TokenStream;

/// Compiles StarLang rules to a type that evaluates them.
#[proc_macro]
pub fn starlang(tokens: TokenStream) -> TokenStream {
    let root = std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from).or_else(|| std::env::current_dir().ok());
    starlang_dl_compiler::expand_macro(tokens.into(), &root.unwrap_or_default()).into()
}
