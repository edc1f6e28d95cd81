//! The standard library's predicates against `stdlib/tests/LANGUAGE`, each folder of which is one program.
//!
//! A trailing comment `match: Name Other` or `no-match: Name` judges its own line, for those predicates.

use std::collections::BTreeSet;

use starlang_dl_ir::Language;

use crate::evidence::{self, Mention};
use crate::support::{Exits, starlang};
use crate::{ROOT, project};

#[test]
fn predicates_match_the_marked_lines() {
    let marks = [("match:", true), ("no-match:", false)].map(|(word, wanted)| (evidence::predicates(word), wanted));
    let names: BTreeSet<_> = marks.iter().flat_map(|(marks, _)| marks).map(|mark| &mark.name).collect();
    assert!(!names.is_empty(), "stdlib/tests has no fixture");
    let rule = |name| format!("#[rule(id = \"{name}\")]\nFinds{name} = PRED:{name}.\n");
    let pack = project(&[("all.star", format!("import std.\n{}", names.into_iter().map(rule).collect::<String>()))]);

    let mut faults = Vec::new();
    for language in Language::ALL {
        let folder = format!("stdlib/tests/{}", language.name());
        let mut scan = starlang(ROOT, &["scan", &folder, "--format", "json", "--exit-zero", "--rules"]);
        let report = scan.arg(pack.path()).exits(0).json();
        let describe = |finding: &serde_json::Value| {
            let [path, rule] = ["path", "rule"].map(|field| finding[field].as_str().unwrap());
            format!("{path}:{}: {rule}", finding["line"])
        };
        let found: BTreeSet<_> = report["findings"].as_array().unwrap().iter().map(describe).collect();
        for (marks, wanted) in &marks {
            let claims = marks.iter().filter(|mark| mark.language == language);
            let wrong = claims.map(|mark| format!("{}: {}", mark.place, mark.name));
            let wrong = wrong.filter(|claim| found.contains(claim) != *wanted);
            faults.extend(wrong.map(|claim| format!("{claim}: {}", if *wanted { "missed" } else { "noise" })));
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn a_predicate_that_matches_in_a_language_also_has_a_line_that_it_does_not() {
    let describe = |mark: Mention| format!("{} in {}", mark.name, mark.language.name());
    let [matched, unmatched] = ["match:", "no-match:"]
        .map(|word| evidence::predicates(word).into_iter().map(describe).collect::<BTreeSet<_>>());
    let lacking: Vec<_> = matched.difference(&unmatched).collect();
    assert!(lacking.is_empty(), "no `no-match:` for {lacking:#?}");
}
