//! Repeated scans, and `--timings`.

use std::{fs, thread};

use tempfile::TempDir;

use crate::support::{Exits, starlang};
use crate::{FLAWED, assert_mentions, project};

fn scan(folder: &TempDir, options: &[&str]) -> String {
    let mut scan = starlang(folder, &["scan", "src", "--format", "json", "--exit-zero"]);
    scan.args(options).env("STARLANG_CACHE_DIR", "cache").exits(0).stdout
}

#[test]
fn a_scan_after_an_edit_reports_what_a_cold_one_does() {
    let folder = project(&[("src/Shop.java", FLAWED), ("src/Other.java", &FLAWED.replace("Shop", "Other"))]);
    let before = scan(&folder, &[]);
    assert_eq!(scan(&folder, &[]), before);
    // The same length, and perhaps the same time.
    fs::write(folder.path().join("src/Shop.java"), FLAWED.replace("+ name", "+ 1234")).unwrap();
    let after = scan(&folder, &[]);
    assert_ne!(after, before);
    assert_eq!(after, scan(&folder, &["--no-cache"]));
}

#[test]
fn scans_at_once_agree() {
    let folder = project(&[("src/Shop.java", FLAWED)]);
    let expected = scan(&folder, &["--no-cache"]);
    assert!(!folder.path().join("cache").exists());
    thread::scope(|scope| (0..4).for_each(|_| _ = scope.spawn(|| assert_eq!(scan(&folder, &[]), expected))));
    assert_eq!(fs::read_dir(folder.path().join("cache/scan")).unwrap().count(), 1);
    assert_eq!(scan(&folder, &[]), expected);
}

#[test]
fn a_cache_that_cannot_be_written_is_no_error() {
    let folder = project(&[("src/Shop.java", FLAWED), ("cache", "a file in the way")]);
    assert_eq!(scan(&folder, &[]), scan(&folder, &["--no-cache"]));
}

#[test]
fn timings_name_each_stage_and_leave_the_report_alone() {
    let folder = project(&[("src/Shop.java", FLAWED)]);
    let printed = starlang(&folder, &["scan", "src", "--format", "json", "--timings"]).exits(1);
    assert_eq!(printed.stdout, scan(&folder, &[]));
    for stage in ["find files", "parse and lower", "follow flow", "evaluate rules", "total"] {
        assert_mentions(&printed.stderr, stage);
    }
}
