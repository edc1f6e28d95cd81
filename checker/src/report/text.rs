//! The report for people, laid out like rustc's messages.

use std::collections::BTreeSet;
use std::io::{self, Write};

use anstream::adapter::strip_str;
use starlang::engine::Severity;
use unicode_width::UnicodeWidthStr;

use super::{Finding, Omission, Place, Report};
use crate::terminal::{BOLD, ERROR, MARGIN, NOTE, WARNING, printable};

/// How many characters of a line are shown before a place, and from its start on.
const CONTEXT: usize = 100;

pub(super) fn write(report: &Report<'_>, colours: bool, out: &mut dyn Write) -> io::Result<()> {
    for line in report.findings.iter().flat_map(finding).chain(summary(report)) {
        if colours { writeln!(out, "{line}") } else { writeln!(out, "{}", strip_str(&line)) }?;
    }
    Ok(())
}

fn finding(Finding { rule, message, place, trace, .. }: &Finding<'_>) -> Vec<String> {
    let style = match rule.severity {
        Severity::Error => ERROR,
        Severity::Warning => WARNING,
        Severity::Note => NOTE,
    };
    let (severity, id, message) = (rule.severity.as_str(), printable(&rule.id), printable(message));
    let number = place.start().line.to_string();
    let pad = " ".repeat(number.len());
    let Excerpt { before, marked, after } = Excerpt::of(place);
    let (indent, carets) = (" ".repeat(before.width()), "^".repeat(marked.width().max(1)));
    let mut lines = vec![
        format!("{style}{severity}[{id}]{style:#}{BOLD}: {message}{BOLD:#}"),
        format!("{pad}{MARGIN}-->{MARGIN:#} {}", address(place)),
        format!("{pad} {MARGIN}|{MARGIN:#}"),
        format!("{MARGIN}{number} |{MARGIN:#} {before}{marked}{after}"),
        format!("{pad} {MARGIN}|{MARGIN:#} {indent}{style}{carets}{style:#}"),
    ];
    let help = rule.help.lines().map(printable).collect();
    for (label, body) in [("path", steps(trace)), ("help", help)] {
        let mut body = body.into_iter();
        lines.extend(body.next().map(|first| format!("{pad} {MARGIN}={MARGIN:#} {BOLD}{label}{BOLD:#}: {first}")));
        lines.extend(body.map(|line| format!("{pad}         {line}").trim_end().to_owned()));
    }
    lines.push(String::new());
    lines
}

/// The trace with one step for each source line, below the name of each file that it enters.
fn steps(trace: &[Place<'_>]) -> Vec<String> {
    let mut steps: Vec<_> = trace.iter().collect();
    steps.dedup_by_key(|step| (step.path(), step.start().line));
    let width = steps.iter().map(|step| step.start().line.to_string().len()).max().unwrap_or(0);
    let mut lines = Vec::new();
    for visit in steps.chunk_by(|a, b| a.path() == b.path()) {
        lines.push(address(visit[0]));
        lines.extend(visit.iter().map(|step| {
            let Excerpt { before, marked, after } = Excerpt::of(step);
            format!("  {MARGIN}{:>width$} |{MARGIN:#} {before}{BOLD}{marked}{BOLD:#}{after}", step.start().line)
        }));
    }
    lines
}

fn address(place: &Place<'_>) -> String {
    let start = place.start();
    format!("{}:{}:{}", printable(place.path()), start.line, start.column)
}

/// The line on which a place starts: printable, without its indentation, and cut where it is long.
#[derive(Debug)]
struct Excerpt {
    before: String,
    marked: String,
    after: String,
}

impl Excerpt {
    fn of(Place { source, bytes }: &Place<'_>) -> Self {
        let (head, tail) = source.text.split_at(bytes.start);
        let (head, earlier) = head.split_at(head.len() - visible_length(head.chars().rev()));
        let (later, tail) = tail.split_at(visible_length(tail.chars()));
        let (marked, after) = later.split_at(bytes.len().min(later.len()));
        let ellipsis = |next: Option<char>| if next.is_some_and(|c| c != '\n') { "…" } else { "" };
        Self {
            before: format!("{}{}", ellipsis(head.chars().next_back()), printable(earlier.trim_start())),
            marked: printable(marked),
            after: format!("{}{}", printable(after.trim_end()), ellipsis(tail.chars().next())),
        }
    }
}

/// How many bytes of `characters` an excerpt shows.
fn visible_length(characters: impl Iterator<Item = char>) -> usize {
    characters.take(CONTEXT).take_while(|&c| c != '\n').map(char::len_utf8).sum()
}

fn summary(report: &Report<'_>) -> Vec<String> {
    let skipped =
        |file: &Omission<'_>| format!("{WARNING}skipped{WARNING:#} {}: {}", printable(file.path), file.reason);
    let mut lines: Vec<_> = report.skipped.iter().map(skipped).collect();
    if !report.incomplete.is_empty() {
        let files = count(report.incomplete.chunk_by(|a, b| a.path == b.path).count(), "file");
        let reasons: BTreeSet<_> = report.incomplete.iter().map(|file| file.reason).collect();
        let reasons = Vec::from_iter(reasons).join("; ");
        lines.push(format!("{files} analysed only in part ({reasons}); `--format json` lists which"));
    }
    lines.extend(report.unused_suppressions.iter().map(|comment| {
        let (path, complaint) = (printable(comment.path), printable(&comment.complaint()));
        format!("{WARNING}unused{WARNING:#} {path}:{}: {complaint}", comment.line)
    }));
    for (number, reason) in [(report.suppressed, "suppressed by comments"), (report.known, "already in the baseline")] {
        lines.extend((number > 0).then(|| format!("{} {reason}", count(number, "finding"))));
    }
    lines.push(format!(
        "{BOLD}{} in {}{BOLD:#}",
        count(report.findings.len(), "finding"),
        count(report.analysed, "file")
    ));
    lines
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Source;

    fn excerpt(text: &str, marked: &str) -> [String; 3] {
        let start = text.find(marked).unwrap();
        let source = Source::new("A.java".into(), text.to_owned());
        let Excerpt { before, marked, after } =
            Excerpt::of(&Place { source: &source, bytes: start..start + marked.len() });
        [before, marked, after]
    }

    #[test]
    fn an_excerpt_is_the_first_line_of_its_place() {
        assert_eq!(excerpt("a\n\t é = f(x,\n y);\n", "f(x,\n y)"), ["é = ", "f(x,", ""]);
        assert_eq!(excerpt("f(x); ", "x"), ["f(", "x", ");"]);
    }

    #[test]
    fn a_long_line_is_cut_on_both_sides() {
        let filler = |length| "é".repeat(length);
        let expected = [format!("…{}", filler(CONTEXT)), "x".to_owned(), format!("{}…", filler(CONTEXT - 1))];
        assert_eq!(excerpt(&format!("{0}x{0}", filler(500)), "x"), expected);
    }
}
