//! QL in the commands. `cases/ql` has the rows of self-contained queries.

use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::support::{Exits, starlang};
use crate::{FLAWED, ROOT, assert_mentions, project};

const TAINT: &str = include_str!("../../../examples/taint/sql-injection.ql");
const TWIN: &str = "Taint<UntrustedSource, SqliSanitizer, SqliSink>";

const CODE: &str = r#"class Mail {
  @Audited String send(String to, int tries) {
    log("md5", 0x10, true);
    return post(to).getBody();
  }
}
"#;

/// The findings of a query on the fixtures of the shipped rules, with only these fields.
fn on_fixtures(query: &str, fields: &[&str]) -> Vec<Vec<Value>> {
    let report = starlang(ROOT, &["query", query, "rulesets/security/tests", "--format=json"]).exits(0).json();
    let findings = report["findings"].as_array().unwrap();
    findings.iter().map(|finding| fields.iter().map(|&field| finding[field].clone()).collect()).collect()
}

#[test]
fn a_configuration_finds_what_its_codesearch_twin_does_in_either_tier() {
    let in_general = TAINT.replace("UntrustedSource }", "UntrustedSource and count(Function f) > 0 }");
    let pairs = TAINT.replace("hasFlowTo(sink)", "hasFlow(_, sink)");
    let folder = project(&[("linear.ql", TAINT), ("general.ql", &in_general), ("pairs.ql", &pairs)]);
    let path = |name: &str| folder.path().join(name).to_str().unwrap().to_owned();
    let verdicts = starlang(&folder, &["check", "linear.ql", "general.ql", "pairs.ql"]).exits(0).stdout;
    assert_mentions(&verdicts, "`linear.ql` runs on the linear-time plan");
    assert_eq!(verdicts.matches("needs the general tier").count(), 2);

    let fields = ["path", "line", "column", "end_line", "end_column", "trace"];
    let expected = on_fixtures(TWIN, &fields);
    assert!(expected.len() > 10);
    assert_eq!(on_fixtures(&path("linear.ql"), &fields), expected);
    let places: Vec<_> = expected.iter().map(|finding| &finding[..5]).collect();
    assert_eq!(on_fixtures(&path("general.ql"), &fields[..5]), places);
    assert_eq!(on_fixtures(&path("pairs.ql"), &fields[..5]), places);
}

#[test]
fn the_lock_example_passes_its_fixture_and_is_explained() {
    assert_mentions(&starlang(ROOT, &["test", "examples/locks"]).exits(0).stdout, "passed: 8 checks");
    let verdict = starlang(ROOT, &["check", "examples/locks"]).exits(0).stdout;
    assert_mentions(&verdict, "bare.getName() = guarded.getName()");
    assert_mentions(&verdict, "already joined in another way");
    let report =
        starlang(ROOT, &["scan", "examples/locks", "--rules", "examples/locks", "--format=json"]).exits(1).json();
    let first = &report["findings"][0];
    assert_eq!(first["message"], "`put` is called with no lock, and under one on line 22");
    assert_eq!((&first["cwe"][0], &first["trace"][0]["line"], &first["line"]), (&362.into(), &22.into(), &31.into()));
}

#[test]
fn the_library_describes_the_code() {
    let query = r#"import code
        query predicate calls(string name, int position, string argument, Node place) {
          exists(Call c | name = c.getName() and place = c.getArgument(position) and argument = place.toString())
        }
        query predicate literals(string value, string kind) {
          value = any(StringLiteral l).getValue() and kind = "string" or
          value = any(NumberLiteral l).getValue() and kind = "number" or
          value = any(BooleanLiteral l).getValue() and kind = "boolean"
        }
        from Class c, Function f, Call last
        where f = c.getAMember() and c = f.getDeclaringClass() and f.hasAnnotation("Audited") and f.isInFile("Mail.java")
          and last = f.getAReturnedValue() and last.getEnclosingFunction() = f.getAParameter().getFunction()
        select c.getName(), f.getParameter(1).getName(), last.getReceiver().toString(), last.getPath(), last.getLine(),
          last.getColumn(), last.getEndLine(), last.getEndColumn()"#;
    let folder = project(&[("src/Mail.java", CODE), ("facts.ql", query)]);
    let expected = "log\t0\t\"md5\"\tsrc/Mail.java:3:9\nlog\t1\t0x10\tsrc/Mail.java:3:16\nlog\t2\ttrue\tsrc/Mail.java:3:22\n\
                    post\t0\tto\tsrc/Mail.java:4:17\n\n16\tnumber\nmd5\tstring\ntrue\tboolean\n\n\
                    Mail\ttries\tpost(to)\tsrc/Mail.java\t4\t12\t4\t30\n";
    assert_eq!(starlang(&folder, &["query", "facts.ql", "src"]).exits(0).stdout, expected);
    assert_mentions(
        &starlang(&folder, &["query", "facts.ql", "--format=json"]).exits(2).stderr,
        "selects no node first",
    );
}

#[test]
fn a_test_of_a_name_means_the_same_in_both_tiers() {
    let tests = [
        ("c.getName() = \"getBody\"", &[4][..]),
        ("c.getName().matches(\"%o%\")", &[3, 4, 4]),
        ("c.getName().regexpMatch(\"p.*\")", &[4]),
        ("c.hasName([\"Body\", \"log\"])", &[3]),
        ("c.getName() = \"Mail.log\"", &[]),
    ];
    let rule = |id: String, test: String| {
        (format!("{id}.ql"), format!("/** @id {id} */ import code from Call c where {test} select c"))
    };
    // Passing the name through a built-in keeps it from becoming a literal.
    let opaque = |test: &str| test.replace("getName()", "getName().trim()").replace("\"])", "\"].trim())");
    let mut files = vec![("Mail.java".to_owned(), CODE.to_owned())];
    for (number, (test, _)) in tests.iter().enumerate() {
        files.extend([
            rule(format!("linear{number}"), (*test).to_owned()),
            rule(format!("general{number}"), opaque(test)),
        ]);
    }
    let folder = project(&Vec::from_iter(files.iter().map(|(path, text)| (path.as_str(), text))));
    assert_eq!(starlang(&folder, &["check", "."]).exits(0).stdout.matches("linear-time plan\n").count(), tests.len());
    let report = starlang(&folder, &["scan", "--rules", ".", "--format=json"]).exits(1);
    for (number, (test, lines)) in tests.iter().enumerate() {
        let expected: Vec<_> = lines.iter().map(|line| format!("Mail.java:{line}")).collect();
        for tier in ["linear", "general"] {
            assert_eq!(
                report.places(|finding| finding["rule"] == format!("{tier}{number}")),
                expected,
                "{tier}: {test}"
            );
        }
    }
}

#[test]
fn an_operand_that_is_a_call_is_one_node_and_as_a_sink_means_its_result() {
    let code = "def f():
    run(clean(read()))
    run(read())
    run(other(read()))
    log(ignore(read()))
    return clean('global::<b>')
def ignore(value): pass";
    let rule = |id: &str, query: &str| (format!("{id}.ql"), format!("/** @id {id} */ import code {query}"));
    let flow = |id: &str, sink: &str, predicate: &str| {
        let query = format!(
            "class C extends TaintTracking::Configuration {{
               C() {{ this = \"c\" }}
               override predicate isSource(Node n) {{ n.(Call).hasName(\"read\") }}
               override predicate isSanitizer(Node n) {{ n.(Call).hasName(\"clean\") }}
               override predicate isSink(Node n) {{ {sink} }}
             }}
             class Run extends Call {{ Run() {{ this.hasName(\"run\") }} Node getCommand() {{ result = this.getArgument(0) }} }}
             from C c, Node n where c.{predicate} select n"
        );
        rule(id, &query)
    };
    let rules = [
        (
            rule(
                "raw",
                "from Call c, Node a where c.hasName(\"run\") and a = c.getArgument(0) and not a.hasName(\"clean\") select c",
            ),
            &[3, 4][..],
        ),
        (
            rule(
                "returns",
                "from Function f where forex(Node v | v = f.getAReturnedValue() | v instanceof Call) select f",
            ),
            &[1],
        ),
        (rule("text", "from Literal l where l.getValue() = \"global::<b>\" select l"), &[6]),
        (rule("pattern", r#"from Literal l where l.getValue().regexpMatch(".*\\<b\\>") select l"#), &[6]),
        (flow("first", "n = any(Run r).getCommand()", "hasFlowTo(n)"), &[3, 4]),
        (flow("each", "n = any(Run r).getAnArgument()", "hasFlowTo(n)"), &[3, 4]),
        (flow("pairs", "n = any(Run r).getCommand()", "hasFlow(_, n)"), &[3, 4]),
        (flow("call", "n.hasName(\"ignore\") and exists(n.(Call).getArgument(0))", "hasFlowTo(n)"), &[5]),
    ];
    let files = rules.iter().map(|((path, text), _)| (path.as_str(), text.as_str()));
    let folder = project(&Vec::from_iter(files.chain([("a.py", code)])));
    assert_eq!(starlang(&folder, &["check", "."]).exits(0).stdout.matches("needs the general tier").count(), 1);
    let report = starlang(&folder, &["scan", "--rules", ".", "--format=json"]).exits(1);
    for ((path, _), lines) in &rules {
        let expected: Vec<_> = lines.iter().map(|line| format!("a.py:{line}")).collect();
        assert_eq!(report.places(|finding| finding["rule"] == path.trim_end_matches(".ql")), expected, "{path}");
    }
}

#[test]
fn packs_lend_their_predicates_and_report_nothing_to_a_query() {
    let pack = "import std.\n#[rule(id = \"all\")] Every = CallExpression<*>.\nRaw = CallExpression<\"executeQuery\">.\n\
                call(X) :- None(X).";
    let query = "import code from Raw r where r instanceof Call and not call(r) select r, \"raw\"";
    let folder = project(&[("Shop.java", FLAWED), ("pack/a.star", pack), ("raw.ql", query)]);
    let report = starlang(&folder, &["query", "raw.ql", "--rules", "pack", "--format=json"]).exits(0);
    assert_eq!(report.places(|finding| finding["rule"] == "query" && finding["message"] == "raw"), ["Shop.java:5"]);
    assert_eq!(report.places(|_| true).len(), 1);
}

#[test]
fn the_names_of_packs_and_of_libraries_hide_those_of_code() {
    let query = "import code import Mine
        from Function f, Literal l, Parameter p where l = f and p.getFunction() = f.getEnclosingFunction() and isClass(l)
        select f";
    let folder = project(&[
        ("Shop.java", FLAWED),
        ("pack/a.star", "import std. Function = CallExpression<*>. Node = None. isClass(X) :- Function(X)."),
        ("Mine.qll", "import code class Literal extends Call { Literal() { this.hasName(\"executeQuery\") } }"),
        ("mine.ql", query),
    ]);
    let report = starlang(&folder, &["query", "mine.ql", "--rules", "pack", "--format=json"]).exits(0);
    assert_eq!(report.places(|_| true), ["Shop.java:5"]);
}

#[test]
fn a_computed_message_keeps_the_trace_and_a_query_with_no_id_is_named() {
    let computed = TAINT.replace("\"Untrusted data reaches a SQL query\"", "\"On line \" + sink.getLine()");
    let folder = project(&[
        ("Shop.java", FLAWED),
        ("pack/rule.ql", &computed),
        ("pack/draft.ql", "import code from Call c select c"),
        ("pack/Unused.qll", "not QL"),
        ("pack/qlpack.yml", "name: pack"),
    ]);
    let report = starlang(&folder, &["scan", "--rules", "pack", "--format=json"]).exits(1);
    assert_mentions(&report.stderr, "draft.ql` is not run");
    let finding = &report.json()["findings"][0];
    assert_eq!((&finding["message"], &finding["trace"][0]["line"]), (&"On line 5".into(), &4.into()));
}

#[test]
fn a_query_is_compiled_once_and_only_the_general_tier_needs_cargo() {
    let query = |factor: i32| format!("from int x where x = [1 .. 2] select x * {factor}, -x, x % 5");
    let folder = project(&[("a.ql", query(3)), ("b.ql", query(4)), ("new.ql", "select 1.sinh(), 7.gcd(9)".to_owned())]);
    assert_eq!(starlang(&folder, &["eval", "a.ql"]).exits(0).stdout, "3\t-1\t1\n6\t-2\t2\n");
    let without_cargo = |file, status| starlang(&folder, &["eval", file]).env("PATH", folder.path()).exits(status);
    assert_eq!(without_cargo("b.ql", 0).stdout, "4\t-1\t1\n8\t-2\t2\n");
    assert_mentions(&without_cargo("new.ql", 2).stderr, "needs cargo");
    fs::write(folder.path().join("linear.ql"), "select [\"b\", \"a\"]").unwrap();
    assert_eq!(without_cargo("linear.ql", 0).stdout, "a\nb\n");
}

#[test]
fn a_query_that_does_not_end_is_stopped() {
    let folder = project(&[
        ("endless.ql", "int n() { result = 0 or result = n() + 1 } select n()"),
        ("slow.ql", "select count(int a, int b | a = [1 .. 999999999] and b = [1 .. 999999999] and a % b < 0)"),
        ("long.ql", "string s() { result = \"ab\" or exists(string t | t = s() | result = t + t) } select s()"),
        ("pattern.ql", "where \"a\".regexpMatch(\"a(\".trim()) select 1"),
    ]);
    let refusal = |arguments: &[&str]| starlang(&folder, &["eval"]).args(arguments).exits(2).stderr;
    assert_mentions(
        &refusal(&["endless.ql", "--query-memory", "16"]),
        "`endless.ql` was stopped: it outgrew the limit of 16 MiB",
    );
    assert_mentions(&refusal(&["slow.ql", "--query-timeout", "1"]), "ran past the limit of 1 s");
    assert_mentions(&refusal(&["long.ql", "--query-memory", "64"]), "outgrew the limit");
    assert_mentions(&refusal(&["pattern.ql"]), "`a(`, which is no valid regular expression");
}

#[test]
fn facts_come_from_the_named_folder_and_must_have_their_types() {
    let query = "external predicate size(int n); from int n where size(n) select n";
    let folder = project(&[
        ("q/size.ql", query),
        ("q/size.facts", "1\n"),
        ("other/size.facts", "2 \r\n"),
        ("bad/size.facts", "1\nx\n"),
    ]);
    let eval = |options: &[&str], status| starlang(&folder, &["eval", "q/size.ql"]).args(options).exits(status);
    assert_eq!((eval(&[], 0).stdout, eval(&["-F", "other"], 0).stdout), ("1\n".to_owned(), "2\n".to_owned()));
    assert_mentions(&eval(&["-F", "bad"], 2).stderr, "size.facts:2: `x` is no int");
    assert_mentions(&eval(&["-F", "."], 2).stderr, "cannot read");
    let on_code = Path::new(ROOT).join("examples/taint/sql-injection.ql");
    assert_mentions(&starlang(&folder, &["eval"]).arg(on_code).exits(2).stderr, "starlang query");
}
