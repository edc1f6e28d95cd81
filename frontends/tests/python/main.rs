//! Python, from text to IR.

#![cfg(feature = "python")]

mod coverage;
mod limits;
#[path = "../support/mod.rs"]
mod support;

use std::path::Path;

use starlang_dl_frontends::{language_of, lower, parse_only};
use starlang_dl_ir::{Import, Language, Module};

fn valid(text: &str) -> Module {
    support::valid(Language::Python, "shop/orders/views.py", text)
}

macro_rules! snippets {
    ($($name:ident),*) => {
        const SNIPPETS: &[&str] = &[$(include_str!(concat!("snippets/", stringify!($name), ".py"))),*];

        $(#[test]
        fn $name() {
            let module = valid(include_str!(concat!("snippets/", stringify!($name), ".py")));
            insta::assert_snapshot!(stringify!($name), module, "");
        })*
    };
}

snippets!(broken, classes, expressions, functions, patterns, statements);

#[test]
fn the_extension_tells_the_language() {
    assert_eq!(language_of(Path::new("a/b.py")), Some(Language::Python));
    assert_eq!(language_of(Path::new("a/b.pyc")), None);
}

#[test]
fn parsing_alone_reports_errors() {
    assert!(parse_only(Language::Python, "a.py", "def f(): pass"));
    assert!(!parse_only(Language::Python, "a.py", "def f(: pass"));
}

#[test]
fn the_path_names_the_module_and_anchors_its_relative_imports() {
    for (path, import_path, package, sibling) in [
        ("./a/b.py", "a/b", Some("a.b"), "a/c"),
        ("a/x/../b/__init__.py", "a/b", Some("a.b"), "a/b/c"),
        ("../a/b.py", "../a/b", Some("a.b"), "../a/c"),
        ("/a/b.py", "/a/b", Some("a.b"), "/a/c"),
        ("__init__.py", "", None, "c"),
    ] {
        let module = lower(Language::Python, path, "from .c import *");
        assert_eq!(module.import_path, Some(import_path.into()));
        assert_eq!(module.package, package.map(Into::into));
        assert_eq!(module.is_folder_index, path.ends_with("__init__.py"));
        assert!(
            matches!(module.reexports[..], [Import::File { path, anchored: true, .. }] if path == sibling),
            "{path}"
        );
    }
}

#[test]
fn calls_are_placed_where_they_are_written() {
    let text = "with open() as é:\n    (await é.read(1)).strip()\n";
    let module = valid(text);
    let code = &module.functions[Module::TOP_LEVEL];
    let places = support::call_places(code, text);
    assert_eq!(places, ["open()", "é.read(1)", "(await é.read(1)).strip()", "open() as é"]);
}

#[test]
fn damaged_code_gives_valid_ir() {
    for text in SNIPPETS {
        for text in support::damaged(text, &['(', ']', ':', '=']) {
            valid(&text);
        }
    }
}
