//! Generates docs/reference.md, and fails when the page differs.

use std::path::Path;
use std::{env, fs};

use starlang_dl_compiler::outline::{Definition, DefinitionKind, library, ql_library};
use starlang_dl_ir::Language;
use starlang_dl_rulesets::PACKS;

use crate::evidence::{self, Mention};
use crate::{ROOT, shipped};

const INTRODUCTION: &str = "\
# Reference

The shipped rules, the templates and predicates that `import std.` brings in, and QL's library. A ✓ says that a
fixture in that language shows a match; `javascript` includes TypeScript, and `c` includes C++.

This page is generated from doc comments, `#[rule]` attributes and fixtures:

```sh
STARLANG_UPDATE_DOCS=1 cargo test -p starlang-dl-cli --test commands reference
```
";

#[test]
fn the_reference_is_current() {
    let (file, page) = (Path::new(ROOT).join("docs/reference.md"), page());
    if env::var_os("STARLANG_UPDATE_DOCS").is_some() {
        fs::write(&file, &page).unwrap();
    }
    let written = fs::read_to_string(file).unwrap();
    assert!(written.lines().eq(page.lines()), "docs/reference.md is stale; run this test with STARLANG_UPDATE_DOCS=1");
}

fn page() -> String {
    let mut page = INTRODUCTION.to_owned();
    for pack in PACKS {
        let rows = shipped::rules(pack.name).into_iter().map(|rule| {
            let cwe: Vec<_> = rule.cwe.iter().map(u32::to_string).collect();
            let cells =
                [format!("`{}`", rule.id), rule.severity.name().to_owned(), cwe.join(", "), rule.message, rule.help];
            (rule.id, cells)
        });
        let columns = ["Rule", "Severity", "CWE", "Message", "Fix"];
        page += &table(&format!("Rules of `{}`", pack.name), columns, rows, &evidence::rules(pack.name, "ruleid:"));
    }

    let mut matches = evidence::queried();
    matches.extend(evidence::predicates("match:"));
    let (predicates, templates) = library()
        .iter()
        .filter(|it| it.kind != DefinitionKind::Input)
        .cloned()
        .partition::<Vec<_>, _>(|item| item.holes.is_empty());
    let templates =
        templates.into_iter().map(|it| (it.name.clone(), [format!("`{}<{}>`", it.name, it.holes.join(", ")), it.doc]));
    let predicates = predicates.into_iter().map(|it| (it.name.clone(), [format!("`PRED:{}`", it.name), it.doc]));
    page += &table("Templates", ["Template", "Matches"], templates, &matches);
    page + &table("Predicates", ["Predicate", "Matches"], predicates, &matches) + &ql_table()
}

/// The written part of `code`. The rest of it repeats the predicates and the graph's relations.
fn ql_table() -> String {
    let written = ql_library().1.iter().filter(|it| it.range.start < starlang_dl_stdlib::CODE.text.len());
    let row = |it: &Definition| match it.kind {
        DefinitionKind::Predicate => format!("| `{}({})` | {} |\n", it.name, it.holes.join(", "), it.doc),
        _ => format!("| **`{}`** | {} |\n", it.name, it.doc),
    };
    format!("\n## The library `code` of QL\n\n| Name | Is |\n| --- | --- |\n{}", written.map(row).collect::<String>())
}

/// A section with a row for each name, and a further column for each language. Without rows it is empty.
fn table<const N: usize>(
    title: &str,
    columns: [&str; N],
    rows: impl Iterator<Item = (String, [String; N])>,
    matches: &[Mention],
) -> String {
    let line = |cells: &[&str], ticks: &[&str]| {
        let cells: Vec<_> =
            [cells, ticks].concat().iter().map(|it| it.replace('\n', " ").replace('|', r"\|")).collect();
        format!("| {} |\n", cells.join(" | "))
    };
    let row = |(name, cells): (String, [String; N])| {
        let covers = |language| matches.iter().any(|mark| mark.name == name && mark.language == language);
        line(&cells.each_ref().map(String::as_str), &Language::ALL.map(|it| if covers(it) { "✓" } else { "" }))
    };
    let body: String = rows.map(row).collect();
    if body.is_empty() {
        return body;
    }
    let head = line(&columns, &Language::ALL.map(Language::name)) + &line(&["---"; N], &Language::ALL.map(|_| ":-:"));
    format!("\n## {title}\n\n{head}{body}")
}
