//! What a pipeline needs: baselines, suppressions, thresholds and the choice of files.

use std::fs;

use serde_json::json;

use crate::support::{Exits, starlang};
use crate::{FLAWED, QUERIES, assert_mentions, project};

const SINK: &str = "    db.executeQuery(";

#[test]
fn a_baseline_survives_moved_lines_and_shows_what_is_new() {
    for format in ["json", "sarif"] {
        let folder = project(&[("Shop.java", FLAWED)]);
        starlang(&folder, &["scan", "--format", format, "-o", "base"]).exits(1);
        let moved = format!("\n\n{}", FLAWED.replace("    ", "\t").replace(" + ", "+").replace('\n', "\r\n"));
        fs::write(folder.path().join("Shop.java"), moved).unwrap();
        let printed = starlang(&folder, &["scan", "--baseline", "base"]).exits(0).stdout;
        assert_eq!(printed, "1 finding already in the baseline\n0 findings in 1 file\n");

        let grown = FLAWED.replace(SINK, &format!("{SINK}name);\n{SINK}"));
        fs::write(folder.path().join("Shop.java"), grown).unwrap();
        let printed = starlang(&folder, &["scan", "--baseline", "base", "--format", "json"]).exits(1);
        assert_eq!(printed.places(|_| true), ["Shop.java:5"]);
    }
}

#[test]
fn a_copy_of_a_known_finding_is_new() {
    let folder = project(&[("Shop.java", FLAWED)]);
    starlang(&folder, &["scan", "--format", "json", "-o", "base"]).exits(1);
    let line = FLAWED.lines().nth(4).unwrap();
    fs::write(folder.path().join("Shop.java"), FLAWED.replace(line, &format!("{line}\n{line}"))).unwrap();
    let printed = starlang(&folder, &["scan", "--baseline", "base", "--format", "json"]).exits(1);
    assert_eq!(printed.places(|_| true), ["Shop.java:6"]);
}

/// Stored baselines hold fingerprints, so this value must stay.
#[test]
fn a_fingerprint_is_the_same_in_every_release() {
    let folder = project(&[("Shop.java", FLAWED)]);
    for path in [".".into(), folder.path().canonicalize().unwrap()] {
        let report = starlang(&folder, &["scan", "--format", "json"]).arg(path).exits(1).json();
        assert_eq!(report["findings"][0]["fingerprint"], "37412e0abf38126f:1");
    }
}

#[test]
fn a_baseline_that_is_no_report_is_an_error() {
    let folder = project(&[("Shop.java", FLAWED), ("empty", ""), ("other", r#"{"findings": [{}]}"#)]);
    for (name, error) in [("empty", "not a StarLang report"), ("other", "fingerprints"), ("absent", "cannot read")] {
        assert_mentions(&starlang(&folder, &["scan", "--baseline", name]).exits(2).stderr, error);
    }
}

#[test]
fn a_comment_suppresses_in_every_format_and_an_unused_one_is_reported() {
    let code = FLAWED.replace(SINK, &format!("    // starlang-ignore: sql-injection, xss since it is checked\n{SINK}"));
    let folder = project(&[("Shop.java", code)]);
    let scan = |format| starlang(&folder, &["scan", "--format", format]).exits(0);
    let complaint = "`starlang-ignore: xss` suppresses nothing";
    let text = format!("unused Shop.java:5: {complaint}\n1 finding suppressed by comments\n0 findings in 1 file\n");
    assert_eq!(scan("text").stdout, text);
    let report = scan("json").json();
    assert_eq!(report["findings"], json!([]));
    assert_eq!(report["unused_suppressions"], json!([{ "path": "Shop.java", "line": 5, "rule": "xss" }]));
    let run = &scan("sarif").json()["runs"][0];
    assert_eq!(run["results"], json!([]));
    assert_eq!(run["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"], complaint);
}

#[test]
fn a_comment_after_code_speaks_of_that_line_alone() {
    let code = "db.executeQuery(a)  # starlang-ignore: raw-query\ndb.executeQuery(b)\n";
    let folder = project(&[("app.py", code), ("raw.star", QUERIES)]);
    let printed = starlang(&folder, &["scan", "--rules", "raw.star", "--format", "json"]).exits(1);
    assert_eq!(printed.places(|_| true), ["app.py:2"]);
}

#[test]
fn only_findings_at_the_threshold_fail_a_scan() {
    let folder = project(&[("Shop.java", FLAWED), ("raw.star", QUERIES)]);
    for (severity, status) in [("note", 1), ("warning", 1), ("error", 0)] {
        let printed = starlang(&folder, &["scan", "--rules", "raw.star", "--fail-on", severity]).exits(status);
        assert_mentions(&printed.stdout, "1 finding in 1 file");
    }
    assert_mentions(&starlang(&folder, &["scan", "--fail-on", "high"]).exits(2).stderr, "note, warning, error");
}

#[test]
fn patterns_choose_among_the_files_of_a_folder() {
    let folder = project(&["a.py", "src/b.py", "src/b.js", "src/tests/c.py", "lib/src/d.py"].map(|it| (it, "f()")));
    let read = |options: &[&str]| {
        let printed = starlang(&folder, &["query", r#"CallExpression<"f">"#, "--format=json"]).args(options).exits(0);
        printed.places(|_| true).join(" ").replace(":1", "")
    };
    assert_eq!(read(&["--exclude", "tests/", "--exclude", "*.js"]), "a.py lib/src/d.py src/b.py");
    assert_eq!(read(&["--include", "./src", "--exclude", "src/tests"]), "src/b.js src/b.py");
    assert_eq!(read(&["--include", "*.js", "src", "a.py"]), "a.py src/b.js");
    assert_eq!(read(&["--exclude", "*.py", "a.py"]), "a.py");
    assert_mentions(&starlang(&folder, &["scan", "--exclude", "[z-a]"]).exits(2).stderr, "invalid pattern");
}

#[test]
fn sarif_warns_past_what_code_scanning_takes() {
    let folder = project(&[("many.py", format!("f({})\n", "7,".repeat(25_001)))]);
    let printed = starlang(&folder, &["query", "NumberLiteral<7>", "--format", "sarif", "-o", "log"]).exits(0);
    assert_mentions(&printed.stderr, "takes 25000 results, and this report has 25001");
}

#[test]
fn a_repository_has_defaults_that_the_command_line_overrides() {
    let config = "rules = ['raw.star']\nexclude = ['old/']\nfail-on = 'error'";
    let folder =
        project(&[("Shop.java", FLAWED), ("old/Shop.java", FLAWED), ("raw.star", QUERIES), ("starlang.toml", config)]);
    let scan = |options: &[&str], status| {
        let printed = starlang(&folder, &["scan", "--format=json"]).args(options).exits(status);
        printed.places(|finding| finding["rule"] == "raw-query")
    };
    assert_eq!(scan(&[], 0), ["Shop.java:5"]);
    assert_eq!(scan(&["--fail-on", "note", "--exclude", "/Shop.java"], 1), ["old/Shop.java:5"]);
    assert!(scan(&["--no-config"], 1).is_empty());
}

#[test]
fn a_wrong_default_gets_its_line() {
    for (config, error) in
        [("\nfail_on = 'error'", "starlang.toml:2: unknown field `fail_on`"), ("fail-on = 'high'", "`warning`")]
    {
        assert_mentions(&starlang(&project(&[("starlang.toml", config)]), &["scan"]).exits(2).stderr, error);
    }
}

#[test]
fn renewing_a_configured_baseline_keeps_its_findings() {
    let folder = project(&[("Shop.java", FLAWED), ("starlang.toml", "baseline = 'base.json'")]);
    for _ in 0..2 {
        starlang(&folder, &["scan", "--format=json", "-o", "./base.json"]).exits(1);
        assert_mentions(&starlang(&folder, &["scan"]).exits(0).stdout, "1 finding already in the baseline");
    }
}

#[test]
fn each_shell_gets_completions() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert_mentions(&starlang(".", &["completions", shell]).exits(0).stdout, "fail-on");
    }
}
