//! The three forms of a report, and the places it goes to.

use std::{fs, io};

use serde_json::json;

use crate::support::{Exits, starlang};
use crate::{FLAWED, ROOT, assert_mentions, project};

#[test]
fn the_sample_application_reads_well() {
    insta::assert_snapshot!(starlang(ROOT, &["scan", "examples/shop", "--exit-zero"]).exits(0).stdout);
}

#[test]
fn the_report_depends_on_neither_threads_nor_back_end() {
    let scan = |options: &[&str]| {
        starlang(ROOT, &["scan", "examples/shop", "--format", "sarif"]).args(options).exits(1).stdout
    };
    let compiled = scan(&["--jobs", "1"]);
    assert_eq!(scan(&["--jobs", "7", "--no-cache"]), compiled);
    assert_eq!(scan(&["--rules", "rulesets/security", "--rules", "rulesets/correctness"]), compiled);
}

#[test]
fn json_places_a_finding_and_its_trace() {
    let report = starlang(&project(&[("Shop.java", FLAWED)]), &["scan", "--format", "json"]).exits(1).json();
    let mut finding = report["findings"][0].clone();
    let trace = finding.as_object_mut().unwrap().remove("trace").unwrap();
    finding.as_object_mut().unwrap().remove("fingerprint").unwrap();
    assert_eq!(
        finding,
        json!({
            "rule": "sql-injection", "severity": "error", "cwe": [89], "message": "Untrusted data reaches a SQL query",
            "path": "Shop.java", "line": 5, "column": 21, "end_line": 5, "end_column": 59,
        })
    );
    assert_eq!(trace[0], json!({ "path": "Shop.java", "line": 4, "column": 19 }));
    assert_eq!(trace.as_array().unwrap().last().unwrap(), &json!({ "path": "Shop.java", "line": 5, "column": 21 }));
}

#[test]
fn sarif_has_rules_locations_flows_and_omissions() {
    let folder = project(&[("my src/Café.java", FLAWED), ("Blob.java", "\0")]);
    let log = starlang(&folder, &["scan", "--format", "sarif"]).exits(1).json();
    assert_eq!(log["version"], "2.1.0");
    let run = &log["runs"][0];
    let result = &run["results"][0];
    let location = json!({ "physicalLocation": {
        "artifactLocation": { "uri": "my%20src/Caf%C3%A9.java" },
        "region": { "startLine": 5, "startColumn": 21, "endLine": 5, "endColumn": 59 },
    }});
    assert_eq!(result["locations"], json!([location]));
    let flow = result["codeFlows"][0]["threadFlows"][0]["locations"].as_array().unwrap();
    assert_eq!(flow[0]["location"]["physicalLocation"]["region"]["startLine"], 4);
    assert_eq!(flow.last().unwrap()["location"], location);

    let rules = run["tool"]["driver"]["rules"].as_array().unwrap();
    let rule = rules.iter().find(|rule| rule["id"] == result["ruleId"]).unwrap();
    assert_eq!(rule["properties"]["tags"], json!(["external/cwe/cwe-089", "security"]));
    assert_eq!(run["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"], "Not analysed: binary");
}

#[cfg(unix)]
#[test]
fn code_and_file_names_cannot_command_the_terminal() {
    let folder = project(&[("\x1b[2J.java", FLAWED.replace("select", "\x1b]0;title\x07\u{9b}"))]);
    let plain = starlang(&folder, &["scan"]).exits(1).stdout;
    assert_mentions(&plain, "--> \u{fffd}[2J.java:5:21");
    assert!(!plain.contains(|c: char| c.is_control() && c != '\n'), "{plain:?}");

    let coloured = starlang(&folder, &["scan"]).env("CLICOLOR_FORCE", "1").exits(1).stdout;
    assert_ne!(coloured, plain);
    assert_eq!(anstream::adapter::strip_str(&coloured).to_string(), plain);
}

#[test]
fn output_replaces_a_file_with_what_would_be_printed() {
    let folder = project(&[("Shop.java", FLAWED), ("report.txt", "old")]);
    assert_eq!(starlang(&folder, &["scan", "--output", "report.txt"]).env("CLICOLOR_FORCE", "1").exits(1).stdout, "");
    let written = fs::read_to_string(folder.path().join("report.txt")).unwrap();
    assert_eq!(written, starlang(&folder, &["scan"]).exits(1).stdout);
    assert_mentions(&starlang(&folder, &["scan", "--output", "no/report"]).exits(2).stderr, "cannot write `no/report`");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    for format in ["text", "json"] {
        let (_, writer) = io::pipe().unwrap();
        let printed = starlang(ROOT, &["scan", "examples/shop", "--format", format]).stdout(writer).exits(1);
        assert_eq!(printed.stderr, "");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let full = fs::File::options().write(true).open("/dev/full").unwrap();
    let printed = starlang(ROOT, &["scan", "examples/shop"]).stdout(full).exits(2);
    assert_mentions(&printed.stderr, "error: cannot write to standard output");
}
