//! The SARIF 2.1.0 report.

use std::env;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};
use starlang::engine::{Rule, Severity};

use super::{Finding, Omission, Place, Report, Suppression, relative, write_json};
use crate::warn;

const SCHEMA: &str = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

/// GitHub code scanning refuses a run with more results.
const MAX_RESULTS: usize = 25_000;

/// All but RFC 3986's unreserved characters and the separator.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~').remove(b'/');

pub(super) fn write(report: &Report<'_>, out: &mut dyn Write) -> io::Result<()> {
    if report.findings.len() > MAX_RESULTS {
        warn(format_args!(
            "GitHub code scanning takes {MAX_RESULTS} results, and this report has {}",
            report.findings.len()
        ));
    }
    let base = Base(env::current_dir().ok());
    let skipped = report.skipped.iter().map(|file| base.notification("skipped", "Not analysed", file));
    let incomplete = report.incomplete.iter().map(|file| base.notification("incomplete", "Analysed in part", file));
    let unused = report.unused_suppressions.iter().map(|comment| base.unused(comment));
    let mut log = json!({
        "$schema": SCHEMA,
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": {
                "name": "StarLang",
                "semanticVersion": env!("CARGO_PKG_VERSION"),
                "rules": Value::from_iter(report.rules.iter().map(descriptor)),
                "notifications": [{ "id": "skipped" }, { "id": "incomplete" }, { "id": "unused-suppression" }],
            }},
            "columnKind": "unicodeCodePoints",
            "invocations": [{
                "executionSuccessful": true,
                "toolExecutionNotifications": Value::from_iter(skipped.chain(incomplete).chain(unused)),
            }],
        }],
    });
    // Set apart, because `json!` copies what it is given.
    log["runs"][0]["results"] = report.findings.iter().map(|finding| base.result(finding)).collect();
    write_json(&log, out)
}

fn descriptor(rule: &Rule) -> Value {
    let help = if rule.help.is_empty() { &rule.message } else { &rule.help };
    let mut descriptor = json!({
        "id": rule.id,
        "shortDescription": { "text": rule.message },
        "fullDescription": { "text": help },
        "help": { "text": help },
        "defaultConfiguration": { "level": rule.severity.as_str() },
    });
    if !rule.cwes.is_empty() {
        let mut tags: Vec<_> = rule.cwes.iter().map(|cwe| format!("external/cwe/cwe-{cwe:03}")).collect();
        tags.push("security".to_owned());
        tags.sort();
        tags.dedup();
        descriptor["properties"] = json!({ "tags": tags, "security-severity": security_severity(rule.severity) });
    }
    descriptor
}

/// In a message, braces would be placeholders and brackets would make a link.
fn inert(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}").replace('[', r"\[").replace(']', r"\]")
}

/// A score that code scanning shows as high, medium or low.
fn security_severity(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "8.0",
        Severity::Warning => "5.0",
        Severity::Note => "2.0",
    }
}

/// The folder that URIs are relative to.
struct Base(Option<PathBuf>);

impl Base {
    fn result(&self, Finding { rule, message, place, trace, fingerprint }: &Finding<'_>) -> Value {
        let mut result = json!({
            "ruleId": rule.id,
            "level": rule.severity.as_str(),
            "message": { "text": inert(message) },
            "locations": [self.location(place)],
            "partialFingerprints": { "primaryLocationLineHash": fingerprint },
        });
        if !trace.is_empty() {
            let steps = Value::from_iter(trace.iter().map(|step| json!({ "location": self.location(step) })));
            result["codeFlows"] = json!([{ "threadFlows": [{ "locations": steps }] }]);
        }
        result
    }

    fn notification(&self, id: &str, summary: &str, file: &Omission<'_>) -> Value {
        json!({
            "descriptor": { "id": id },
            "level": "warning",
            "message": { "text": format!("{summary}: {}", file.reason) },
            "locations": [{ "physicalLocation": { "artifactLocation": { "uri": self.uri(file.path) } } }],
        })
    }

    fn unused(&self, comment: &Suppression<'_>) -> Value {
        json!({
            "descriptor": { "id": "unused-suppression" },
            "level": "warning",
            "message": { "text": inert(&comment.complaint()) },
            "locations": [{ "physicalLocation": {
                "artifactLocation": { "uri": self.uri(comment.path) },
                "region": { "startLine": comment.line },
            }}],
        })
    }

    fn location(&self, place: &Place<'_>) -> Value {
        let (start, end) = (place.start(), place.end());
        json!({ "physicalLocation": {
            "artifactLocation": { "uri": self.uri(place.path()) },
            "region": {
                "startLine": start.line,
                "startColumn": start.column,
                "endLine": end.line,
                "endColumn": end.column,
            },
        }})
    }

    /// A relative reference, unless the user gave an absolute path that leads out of the base.
    fn uri(&self, path: &str) -> String {
        let text = relative(path, self.0.as_deref());
        let scheme = if Path::new(&text).is_absolute() { "file:///" } else { "" };
        format!("{scheme}{}", utf8_percent_encode(text.trim_start_matches('/'), ESCAPED))
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::{Base, inert};

    #[test]
    fn a_message_holds_no_link_and_no_placeholder() {
        assert_eq!(inert("see [this](1) {0}"), r"see \[this\](1) {{0}}");
    }

    #[test]
    fn uris_are_encoded_and_relative_where_they_can_be() {
        let base = Base(Some("/project".into()));
        assert_eq!(base.uri("a:b/é #1%.java"), "a%3Ab/%C3%A9%20%231%25.java");
        assert_eq!(base.uri("/project/src/A.java"), "src/A.java");
        assert_eq!(base.uri("/projects/A.java"), "file:///projects/A.java");
    }
}
