//! Lowers source files to StarLang's IR.

use std::cell::RefCell;
use std::path::Path;

use starlang_dl_ir::{Language, Module};

/// The stack, in bytes, that a thread needs to lower the deepest code, in debug builds too.
pub const STACK_SIZE: usize = 32 << 20;

/// The language of a file, if this build has a front end for it.
pub fn language_of(path: &Path) -> Option<Language> {
    (cfg!(feature = "java") && path.extension()? == "java").then_some(Language::Java)
}

/// Lowers one file, as far as it parses. So far only the file's own facts are filled in.
pub fn lower(language: Language, path: &str, text: &str) -> Module {
    Module {
        language,
        path: path.into(),
        import_path: None,
        is_folder_index: false,
        package: None,
        functions: Default::default(),
        classes: Default::default(),
        types: Default::default(),
        named_imports: Vec::new(),
        open_imports: Vec::new(),
        exports: Vec::new(),
        reexports: Vec::new(),
        exported_value: None,
        has_syntax_errors: !parse_only(language, path, text),
        too_deep: false,
    }
}

/// Parses one file and drops the tree, as a baseline for benchmarks. Returns whether all of it parsed.
pub fn parse_only(language: Language, _path: &str, text: &str) -> bool {
    thread_local!(static PARSER: RefCell<tree_sitter::Parser> = RefCell::default());
    PARSER.with_borrow_mut(|parser| {
        #[cfg(feature = "java")]
        if language == Language::Java && parser.set_language(&tree_sitter_java::LANGUAGE.into()).is_err() {
            return false;
        }
        parser.parse(text, None).is_some_and(|tree| !tree.root_node().has_error())
    })
}
