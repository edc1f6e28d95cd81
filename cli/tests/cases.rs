//! One test for each entry of `cases/code`, `cases/eval`, `cases/ql` and `cases/reject`. `cases/README.md` gives their formats.

mod support;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use libtest_mimic::{Arguments, Trial};
use support::{Exits, starlang};
use walkdir::WalkDir;

fn main() -> ExitCode {
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
    let mut trials = Vec::new();
    for (kind, run) in [("code", code as fn(&Path)), ("eval", eval), ("ql", ql), ("reject", reject)] {
        trials.extend(entries(&cases.join(kind), 1).map(|case| {
            Trial::test(format!("{kind}/{}", file_name(&case)), move || {
                run(&case);
                Ok(())
            })
        }));
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn eval(case: &Path) {
    let out = tempfile::tempdir().unwrap();
    starlang(case, &["eval", "program.star", "-F", ".", "-D"]).arg(out.path()).exits(0);
    let expected: Vec<_> = entries(case, 1).filter(|file| file_name(file).ends_with(".expected")).collect();
    assert!(!expected.is_empty(), "the case expects nothing");
    for file in expected {
        let written = out.path().join(file_name(&file)).with_extension("csv");
        assert_eq!(read(&written), read(&file), "{}", file_name(&file));
    }
}

fn ql(case: &Path) {
    let query =
        if case.is_file() { Some(case.to_owned()) } else { entries(case, 3).find(|it| it.ends_with("query.ql")) };
    let query = query.expect("the folder has a query.ql");
    let row =
        |line: &str| Some(line.strip_prefix("// => ").or((line == "// --").then_some(""))?.replace(" | ", "\t") + "\n");
    let expected: String = read(&query).lines().filter_map(row).collect();
    assert!(!expected.is_empty(), "the case expects nothing");
    assert_eq!(starlang(query.parent().unwrap(), &["eval", file_name(&query)]).exits(0).stdout, expected);
}

fn reject(case: &Path) {
    let name = file_name(case);
    let errors = starlang(case.parent().unwrap(), &["check", name]).exits(2).stderr;
    let line_of = |rest: &str| rest.split(':').nth(1)?.parse::<usize>().ok();
    assert!(errors.split(name).skip(1).filter_map(line_of).any(|line| line > 4), "not at the fault:\n{errors}");
}

fn code(case: &Path) {
    let mut checks = BTreeMap::new();
    let mut hits = BTreeMap::<String, BTreeSet<String>>::new();
    for file in entries(case, usize::MAX).filter(|file| file.is_file()) {
        let path = file.strip_prefix(case).unwrap().to_str().unwrap().replace('\\', "/");
        for (number, line) in (1..).zip(read(&file).lines()) {
            if let Some((_, check)) = line.split_once("@check ") {
                let (name, check) = check.split_once(": ").expect("a @check has a name");
                assert!(checks.insert(name.to_owned(), check.to_owned()).is_none(), "two checks are called {name}");
            } else if let Some((_, names)) = line.split_once("@hit ") {
                for name in names.split_whitespace() {
                    hits.entry(name.to_owned()).or_default().insert(format!("{path}:{number}"));
                }
            }
        }
    }
    assert!(!checks.is_empty(), "the case has no @check");
    let mut faults = Vec::new();
    for (name, check) in checks {
        let (expected, found) = (hits.remove(&name).unwrap_or_default(), reported(case, &check));
        faults.extend(expected.difference(&found).map(|place| format!("{name}: missed {place}")));
        faults.extend(found.difference(&expected).map(|place| format!("{name}: extra {place}")));
    }
    faults.extend(hits.keys().map(|name| format!("{name}: a @hit with no @check")));
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

fn reported(case: &Path, check: &str) -> BTreeSet<String> {
    let (arguments, cwe) = match check.split_once(' ') {
        Some(("query", query)) => (vec!["query", query], None),
        Some(("cwe", number)) => (vec!["scan", "--exit-zero"], Some(number.trim().parse::<u32>().unwrap())),
        Some(("scan", _)) => (check.split_whitespace().chain(["--exit-zero"]).collect(), None),
        _ => panic!("`{check}` starts with none of query, cwe and scan"),
    };
    let report = starlang(case, &arguments).args([".", "--format", "json"]).exits(0);
    let places =
        report.places(|finding| cwe.is_none_or(|cwe| finding["cwe"].as_array().unwrap().contains(&cwe.into())));
    places.into_iter().collect()
}

fn entries(folder: &Path, depth: usize) -> impl Iterator<Item = PathBuf> + use<> {
    WalkDir::new(folder).min_depth(1).max_depth(depth).sort_by_file_name().into_iter().map(|e| e.unwrap().into_path())
}

fn file_name(path: &Path) -> &str {
    path.file_name().unwrap().to_str().unwrap()
}

fn read(file: &Path) -> String {
    starlang_dl_checker::decode(fs::read(file).unwrap())
}
