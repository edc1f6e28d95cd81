//! The `starlang` binary from the outside: its options, reports, errors and exit statuses.

mod authoring;
mod build;
mod cache;
mod evidence;
mod files;
mod fixtures;
mod graph;
mod limits;
#[cfg(unix)]
mod lsp;
mod pipeline;
mod predicates;
mod ql;
mod reference;
mod reports;
mod rules;
mod shipped;
#[path = "../support/mod.rs"]
mod support;
#[cfg(target_os = "linux")]
mod terminal;
#[cfg(unix)]
mod tutorial;

use std::fs;

use tempfile::TempDir;

/// A class with one SQL injection, at 5:21, from a source on line 4.
const FLAWED: &str = "\
// Café
class Shop {
  void find(javax.servlet.http.HttpServletRequest request, java.sql.Statement db) throws Exception {
    String name = request.getParameter(\"é\");
    db.executeQuery(\"select * from t where name = \" + name);
  }
}
";

/// A rule that reports each call of `executeQuery`.
const QUERIES: &str = r#"import std.
#[rule(id = "raw-query", severity = "warning", message = "A query bypasses the data layer")]
RawQuery = CallExpression<"executeQuery">.
"#;

/// A temporary folder with these files.
fn project(files: &[(&str, impl AsRef<[u8]>)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (path, contents) in files {
        let path = folder.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }
    folder
}

/// The repository's root.
const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

#[track_caller]
fn assert_mentions(text: &str, part: &str) {
    assert!(text.contains(part), "`{part}` is not in:\n{text}");
}
