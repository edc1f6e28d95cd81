//! The `starlang!` macro, a thin shell over the compiler.
//!
//! This crate knows nothing of evaluation. It is internal: use the macro through `starlang-dl`.

use std::path::PathBuf;

use proc_macro::TokenStream;

/// Compiles StarLang rules to a type that evaluates them.
///
/// The body is an optional header such as `pub struct Reachability;`, and then the same items as in a `.star` file.
/// Without a header the type is a private `Program`. It is generic over the caller's node type, and has:
///
/// - `new()`, or `dense(count)` for nodes that are already numbered;
/// - `insert_NAME` and `extend_NAME` for each input, and `label` for what literals match;
/// - `run()`, whose result has a field for each output.
///
/// `import "file.star".` brings in a file, and `pack "folder", "other".` whole packs. Paths start at the folder of the
/// crate's manifest, and cargo rebuilds when one of the files changes. Both also take YAML taint rules, whose marks
/// follow only the declared passes after `passes declared.`
#[proc_macro]
pub fn starlang(tokens: TokenStream) -> TokenStream {
    let root = std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from).or_else(|| std::env::current_dir().ok());
    starlang_dl_compiler::expand_macro(tokens.into(), &root.unwrap_or_default()).into()
}
