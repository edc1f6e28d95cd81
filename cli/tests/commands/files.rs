//! Which files a scan reads, and how.

use std::fs::File;

use serde_json::json;

use crate::support::{Exits, Printed, starlang};
use crate::{FLAWED, assert_mentions, project};

fn scan(folder: &tempfile::TempDir, paths: &[&str]) -> Printed {
    starlang(folder, &["scan", "--format", "json", "--exit-zero"]).args(paths).exits(0)
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    let plain = scan(&project(&[("Shop.java", FLAWED)]), &[]);
    assert_eq!(plain.places(|_| true), ["Shop.java:5"]);
    let marked = format!("\u{feff}{FLAWED}");
    for bytes in [
        marked.clone().into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        FLAWED.chars().map(|c| u8::try_from(c).unwrap()).collect(),
        FLAWED.replace('\n', "\r\n").into_bytes(),
        FLAWED.replace('\n', "\r").into_bytes(),
    ] {
        assert_eq!(scan(&project(&[("Shop.java", bytes)]), &[]).stdout, plain.stdout);
    }
}

#[test]
fn an_ignored_file_is_read_only_when_named() {
    let folder = project(&[(".gitignore", "made/\n"), ("made/Shop.java", FLAWED), (".hidden/Shop.java", FLAWED)]);
    assert_eq!(scan(&folder, &[]).places(|_| true), [".hidden/Shop.java:5"]);
    assert_eq!(scan(&folder, &["made/Shop.java"]).places(|_| true), ["made/Shop.java:5"]);
    assert_eq!(scan(&folder, &["made"]).places(|_| true), ["made/Shop.java:5"]);
}

#[test]
fn ignore_files_count_up_to_the_root_of_the_repository() {
    let folder = project(&[
        (".gitignore", "*.java\n"),
        ("repo/.git/HEAD", ""),
        ("repo/.gitignore", "Made.java\n"),
        ("repo/src/Made.java", FLAWED),
        ("repo/src/Shop.java", FLAWED),
    ]);
    assert_eq!(scan(&folder, &["repo/src"]).places(|_| true), ["repo/src/Shop.java:5"]);
}

#[test]
fn a_file_reached_twice_is_reported_once() {
    let folder = project(&[("src/Shop.java", FLAWED)]);
    assert_eq!(scan(&folder, &["./src/", ".", "src/../src"]).places(|_| true), ["src/Shop.java:5"]);
}

#[test]
fn what_is_left_out_is_listed_with_its_reason() {
    let folder = project(&[("Shop.java", FLAWED), ("Blob.java", "\0\0\x01"), ("Cut.java", "class {"), ("notes", "")]);
    File::create(folder.path().join("Huge.java")).unwrap().set_len((64 << 20) + 1).unwrap();
    let report = scan(&folder, &[".", "notes"]);
    assert_eq!(report.places(|_| true), ["Shop.java:5"]);
    assert_eq!(
        report.json()["skipped"],
        json!([
            { "path": "Blob.java", "reason": "binary" },
            { "path": "Huge.java", "reason": "larger than 64 MiB" },
            { "path": "notes", "reason": "unsupported language" },
        ])
    );
    assert_eq!(report.json()["incomplete"], json!([{ "path": "Cut.java", "reason": "syntax errors" }]));

    let text = starlang(&folder, &["scan"]).exits(1).stdout;
    assert_mentions(&text, "skipped Blob.java: binary\n");
    assert_mentions(&text, "1 file analysed only in part (syntax errors)");
}

#[cfg(unix)]
#[test]
fn links_are_followed_only_when_named() {
    let folder = project(&[("src/Shop.java", FLAWED)]);
    for (link, target) in [("Dangling.java", "nowhere"), ("loop", "."), ("alias", "src")] {
        std::os::unix::fs::symlink(target, folder.path().join(link)).unwrap();
    }
    let report = scan(&folder, &[]);
    assert_eq!(report.places(|_| true), ["src/Shop.java:5"]);
    let links = ["Dangling.java", "alias", "loop"].map(|path| json!({ "path": path, "reason": "symbolic link" }));
    assert_eq!(report.json()["skipped"], json!(links));
    assert_eq!(scan(&folder, &["alias"]).places(|_| true), ["alias/Shop.java:5"]);
}

#[cfg(target_os = "linux")]
#[test]
fn names_that_are_not_unicode_stay_apart() {
    use std::os::unix::ffi::OsStrExt;

    let folder = tempfile::tempdir().unwrap();
    for name in [b"\xe8.java", b"\xe9.java"] {
        std::fs::write(folder.path().join(std::ffi::OsStr::from_bytes(name)), FLAWED).unwrap();
    }
    assert_eq!(scan(&folder, &[]).places(|_| true), [r"\xe8.java:5", r"\xe9.java:5"]);
}

#[test]
fn a_missing_path_is_an_error() {
    let printed = starlang(&project(&[("Shop.java", FLAWED)]), &["scan", ".", "gone", "--exit-zero"]).exits(2);
    assert_mentions(&printed.stderr, "error: cannot read `gone`");
    assert_eq!(printed.stdout, "");
}

#[test]
fn a_scan_of_nothing_says_so() {
    let printed = starlang(&project(&[("notes", "")]), &["scan"]).exits(0);
    assert_mentions(&printed.stderr, "warning: nothing was analysed");
    assert_eq!(printed.stdout, "0 findings in 0 files\n");
}
