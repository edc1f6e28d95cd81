//! `starlang build`.

use std::path::Path;
use std::process::Command;
use std::{env, fs, thread};

use crate::support::{Exits, starlang};
use crate::{FLAWED, QUERIES, ROOT, assert_mentions, project};

/// A pack in all four notations, with QL of both tiers.
const MIXED: [(&str, &str); 5] = [
    (
        "mixed/rules.star",
        r#"import std.
           #[rule(id = "starlang")] chained(X) :- call(X), arg0(Y, X), call(Y).
           #[rule(id = "codesearch")] Process = CallExpression<"exec">."#,
    ),
    (
        "mixed/taint.yaml",
        "sources: [javax.servlet.http.HttpServletRequest.getParameter: {add-to: return, marks: yaml}]\n\
         sinks: [java.sql.Statement.executeQuery: {check: arg1, marks: yaml}]\n",
    ),
    ("mixed/linear.ql", include_str!("../../../examples/taint/sql-injection.ql")),
    (
        "mixed/general.ql",
        r#"/** @id general */ import code external string listed();
           from Process p where p.getName() = listed() select p, "\"" + p.getName() + "\" is listed""#,
    ),
    ("mixed/listed.facts", "exec\n"),
];

fn checker(folder: impl AsRef<Path>, name: &str) -> Command {
    let mut command = Command::new(folder.as_ref().join(name));
    command.current_dir(ROOT).env_clear();
    command
}

/// One test, since all of it rests on one slow compilation. The cache outlives it, and nothing is optimised.
#[test]
fn checkers_built_side_by_side_stand_alone_and_report_as_scan_does() {
    let own = if cfg!(unix) { "a \"quoted\" cafe\u{301}\\n/queries.star" } else { "own/queries.star" };
    let folder = project(&[&[(own, QUERIES)], &MIXED[..]].concat());
    let packs =
        [("security", "security".into()), ("own", folder.path().join(own)), ("four", folder.path().join("mixed"))];
    let build = |name: &str, pack: &Path| {
        starlang(&folder, &["build", "--languages", "java,go", "-o", name])
            .arg(pack)
            .env("STARLANG_CACHE_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"))
            .env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0")
            .env("CARGO_TERM_COLOR", "never")
            .exits(0)
    };
    thread::scope(|scope| packs.iter().for_each(|(name, pack)| _ = scope.spawn(|| build(name, pack))));

    for (name, pack) in &packs {
        for format in ["text", "json", "sarif"] {
            let options = ["examples/shop", "--format", format];
            let interpreted = starlang(ROOT, &["scan"]).args(options).arg("--rules").arg(pack).exits(1);
            assert_eq!(checker(&folder, name).args(options).exits(1).stdout, interpreted.stdout);
        }
    }

    fs::remove_dir_all(&packs[2].1).unwrap();
    let report = checker(&folder, "four").arg("examples/shop").exits(1).stdout;
    for rule in ["[starlang]", "[codesearch]", "[taint/yaml]", "[sql-injection]", "[general]: \"exec\" is listed"] {
        assert_mentions(&report, rule);
    }

    let repository = project(&[("Shop.java", FLAWED), ("starlang.toml", "baseline = 'base.json'")]);
    let run = |options: &[&str], status| {
        checker(&folder, "security").current_dir(&repository).args(options).exits(status).stdout
    };
    run(&["--format=json", "-o", "base.json"], 1);
    assert_mentions(&run(&[], 0), "1 finding already in the baseline");
    assert_mentions(&run(&["--completions", "fish"], 0), "complete -c security -l fail-on");

    let (name, pack) = &packs[1];
    let others = project(&[("a.go", "package a\nfunc f() { executeQuery() }\n"), ("a.py", "executeQuery()\n")]);
    assert_mentions(&checker(&folder, name).arg(others.path()).exits(1).stdout, "1 finding in 1 file");

    fs::write(pack, QUERIES.replace("raw-query", "edited")).unwrap();
    let progress = build(name, pack).stderr;
    assert_eq!(progress.matches("Compiling").count(), 1, "only the rules are compiled again:\n{progress}");
    fs::remove_file(pack).unwrap();
    assert_mentions(&checker(&folder, name).args(["examples/shop", "--exit-zero"]).exits(0).stdout, "warning[edited]");
}

#[test]
fn a_missing_cargo_is_named_with_a_way_out() {
    let folder = project(&[("queries.star", QUERIES)]);
    let mut build = starlang(&folder, &["build", "queries.star", "-o", "checker"]);
    let errors = build.env("PATH", folder.path()).env("STARLANG_CACHE_DIR", "cache").exits(2).stderr;
    assert_mentions(&errors, "needs cargo");
    assert_mentions(&errors, "starlang scan --rules");
}

#[test]
fn faults_are_found_before_anything_is_compiled() {
    let folder = project(&[("bad.star", "import std.\nA = PRED:Nope.\n"), ("queries.star", QUERIES)]);
    let refusal = |arguments: &[&str]| starlang(&folder, arguments).env("STARLANG_CACHE_DIR", "cache").exits(2).stderr;
    assert_mentions(&refusal(&["build", "bad.star", "-o", "checker"]), "bad.star:2:");
    assert_mentions(&refusal(&["build", "queries.star", "-o", "no/checker"]), "cannot write `no/checker`");
    assert!(!folder.path().join("cache").exists());
}
