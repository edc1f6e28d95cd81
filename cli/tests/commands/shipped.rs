//! The shipped packs: their fixtures, and their names on the command line.

use std::path::Path;

use starlang_dl_compiler::normal::Report;
use starlang_dl_compiler::{Passes, compile_packs};
use starlang_dl_rulesets::PACKS;

use crate::support::{Exits, starlang};
use crate::{FLAWED, QUERIES, ROOT, assert_mentions, evidence, project};

/// The rules of a shipped pack.
pub(crate) fn rules(pack: &str) -> Vec<Report> {
    compile_packs(&[Path::new(ROOT).join("rulesets").join(pack)], Passes::All).unwrap().reports
}

#[test]
fn the_packs_pass_their_fixtures() {
    starlang(ROOT, &["test", "rulesets/security", "rulesets/correctness"]).exits(0);
    starlang(ROOT, &["test", "rulesets/local-sources", "--rules", "security"]).exits(0);
}

#[test]
fn every_rule_has_a_bad_and_a_good_fixture() {
    let mut lacking = Vec::new();
    for pack in PACKS {
        let rules = rules(pack.name);
        for keyword in ["ruleid:", "ok:"] {
            let marks = evidence::rules(pack.name, keyword);
            let unmarked = rules.iter().filter(|rule| marks.iter().all(|mark| mark.name != rule.id));
            lacking.extend(unmarked.map(|rule| format!("{keyword} {}", rule.id)));
        }
    }
    assert!(lacking.is_empty(), "no fixture says {lacking:#?}");
}

#[test]
fn the_binary_carries_every_rule_file_and_no_fixture() {
    let on_disk = evidence::files("rulesets").into_iter().map(|(path, _)| path);
    let on_disk = on_disk.filter(|path| path.extension().is_some_and(|extension| extension == "star"));
    let carried = PACKS
        .iter()
        .flat_map(|pack| pack.files.iter().map(|(path, _)| Path::new("rulesets").join(pack.name).join(path)));
    assert_eq!(carried.collect::<Vec<_>>(), on_disk.collect::<Vec<_>>(), "touch rulesets/build.rs");
}

#[test]
fn a_name_means_a_shipped_pack() {
    let folder = project(&[("Shop.java", FLAWED)]);
    let scan = |packs: &[&str]| starlang(&folder, &["scan"]).args(packs).exits(1).stdout;
    assert_eq!(scan(&["--rules", "security", "--rules", "correctness", "--rules", "security"]), scan(&[]));
    starlang(&folder, &["check", "security", "correctness", "local-sources"]).exits(0);
    assert_mentions(&starlang(&folder, &["plan", "correctness", "--emit", "normal"]).exits(0).stdout, "ResourceLeak");
    let matches = starlang(&folder, &["query", "PRED:SqlInjection", "--rules", "security"]).exits(0).stdout;
    assert_mentions(&matches, "Shop.java:5");
}

#[test]
fn a_path_comes_before_a_name() {
    let folder = project(&[("Shop.java", FLAWED), ("security/own.star", QUERIES)]);
    let report = starlang(&folder, &["scan", "--rules", "security", "--format", "json"]).exits(1).json();
    assert_eq!(report["findings"][0]["rule"], "raw-query");
}

#[test]
fn local_sources_alone_is_sent_to_security() {
    let folder = project(&[("Shop.java", FLAWED)]);
    assert_mentions(&starlang(&folder, &["scan", "--rules", "local-sources"]).exits(2).stderr, "beside `security`");
}
