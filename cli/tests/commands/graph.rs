//! `starlang graph`, and through it the invariants of the code graph.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crate::support::{Exits, starlang};
use crate::{FLAWED, ROOT, assert_mentions, project};

/// The rows of each exported relation.
#[derive(PartialEq)]
struct Facts(BTreeMap<String, Vec<Vec<String>>>);

impl Facts {
    fn of(folder: &Path, arguments: &[&str]) -> Self {
        let out = tempfile::tempdir().unwrap();
        starlang(folder, &["graph", "-D", out.path().to_str().unwrap()]).args(arguments).exits(0);
        let relations = fs::read_dir(out.path()).unwrap().map(|entry| entry.unwrap().path()).map(|file| {
            let rows = fs::read_to_string(&file)
                .unwrap()
                .lines()
                .map(|row| row.split('\t').map(String::from).collect())
                .collect();
            (file.file_stem().unwrap().to_str().unwrap().to_owned(), rows)
        });
        Self(relations.collect())
    }

    fn column(&self, name: &str, column: usize) -> BTreeSet<&str> {
        self.0[name].iter().map(|row| row[column].as_str()).collect()
    }

    fn pairs(&self, name: &str) -> BTreeSet<(&str, &str)> {
        self.0[name].iter().map(|row| (row[0].as_str(), row[1].as_str())).collect()
    }

    /// The invariants that do not hold.
    fn faults(&self) -> Vec<String> {
        let mut faults = Vec::new();
        let mut expect = |holds: bool, what: &str| faults.extend((!holds).then(|| what.to_owned()));
        let within =
            |name, column, other, other_column| self.column(name, column).is_subset(&self.column(other, other_column));

        for (name, rows) in self.0.iter().filter(|(name, _)| !matches!(name.as_str(), "label" | "location")) {
            let columns = rows.first().map_or(0, Vec::len);
            expect((0..columns).all(|column| within(name, column, "node", 0)), &format!("{name} relates nodes"));
        }
        let function: BTreeMap<_, _> = self.pairs("in_function").into_iter().collect();
        for name in
            ["copy", "derive", "held_by", "precedes", "summary", "outlasts", "argument", "when_true", "returned"]
        {
            let is_local = self.pairs(name).iter().all(|(from, to)| function[from] == function[to]);
            expect(is_local, &format!("{name} stays in one function"));
        }
        for position in 0..8 {
            let name = format!("arg{position}");
            let stand_ins = self.column("stands_for", 0);
            let written: BTreeSet<_> =
                self.pairs(&name).into_iter().filter(|(node, _)| !stand_ins.contains(node)).collect();
            expect(written.is_subset(&self.pairs("argument")), &format!("{name} is an argument"));
            expect(written.len() == self.column(&name, 1).len(), &format!("a call has one {name}"));
        }
        expect(within("argument", 1, "call", 0), "arguments belong to calls");
        expect(within("parameter", 1, "function", 0), "parameters belong to functions");
        expect(within("member_of", 1, "class", 0), "members belong to classes");
        expect(within("summary", 0, "passes_to", 0), "a summary starts at something passed");
        expect(within("summary", 1, "returns_to", 1), "a summary ends at something returned");
        expect(self.pairs("keeps").is_subset(&self.pairs("summary")), "what is kept is summarized");
        expect(self.column("exit", 0).is_disjoint(&self.column("location", 0)), "exits are internal");
        for literal in ["string_literal", "number_literal", "boolean_literal"] {
            expect(
                within(literal, 0, "label", 0) && within(literal, 0, "location", 0),
                "a literal has a value and a place",
            );
        }
        expect(within("identifier", 0, "label", 0), "an identifier has a name");
        expect(within("number_literal", 0, "numeric", 0), "a number is numeric");
        expect(self.column("string_literal", 0).is_disjoint(&self.column("numeric", 0)), "a string is not numeric");
        faults
    }
}

#[test]
fn the_invariants_hold_on_every_fixture() {
    let cases = fs::read_dir(Path::new(ROOT).join("cli/tests/cases/code")).unwrap().map(|entry| entry.unwrap().path());
    for folder in cases.chain(["examples", "rulesets"].map(|folder| Path::new(ROOT).join(folder))) {
        assert_eq!(Facts::of(&folder, &["."]).faults(), [""; 0], "in {}", folder.display());
    }
}

#[test]
fn neither_threads_nor_the_order_of_paths_change_the_graph() {
    let cases = Path::new(ROOT).join("cli/tests/cases/code");
    let one = Facts::of(&cases, &["java-objects", "java-names", "java-guards", "--jobs", "1"]);
    assert!(one == Facts::of(&cases, &["java-guards", "java-names", "java-objects", "--jobs", "4"]));
    assert!(!one.0["jump"].is_empty());
}

#[test]
fn a_program_runs_on_the_exported_facts() {
    let program = "import std. output found. found = Taint<SourceServer, SqliSanitizer, SqliSink>.";
    let folder = project(&[("Shop.java", FLAWED), ("find.star", program)]);
    starlang(&folder, &["graph", "Shop.java", "-D", "facts"]).exits(0);
    starlang(&folder, &["eval", "find.star", "-F", "facts"]).exits(0);
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    assert_mentions(&read("facts/location.facts"), &format!("\n{}\tShop.java\t5\t21\t", read("found.csv").trim()));
}

#[test]
fn a_small_graph_is_drawn_with_its_text_escaped() {
    let drawing = starlang(&project(&[("Shop.java", FLAWED)]), &["graph", "--format", "dot"]).exits(0).stdout;
    assert_mentions(&drawing, r#"[label="4: request.getParameter(\"é\")"];"#);
    assert_mentions(&drawing, r#"[label="derive", "#);
}

#[test]
fn a_large_graph_is_not_drawn() {
    let folder = project(&[("Long.java", format!("class Long {{ void run() {{\n{}}} }}", "step(1);\n".repeat(1500)))]);
    assert_mentions(&starlang(&folder, &["graph", "--format", "dot"]).exits(2).stderr, "at most 2000");
}

#[test]
fn facts_need_a_folder() {
    assert_mentions(&starlang(&project(&[("Shop.java", FLAWED)]), &["graph"]).exits(2).stderr, "-D");
}
