//! QL: what is refused and where, and which tier the rest gets. `cli/tests/cases/ql` has the rows that queries give.

use starlang_dl_compiler::normal::{Program, Severity, Tier};
use starlang_dl_compiler::plan::Plan;
use starlang_dl_compiler::{compile_text, emit};

/// The text without its marks, and the bytes between `«` and `»`.
fn marked(text: &str) -> (String, std::ops::Range<usize>) {
    let (start, end) = (text.find('«').unwrap(), text.find('»').unwrap() - '«'.len_utf8());
    (text.replace(['«', '»'], ""), start..end)
}

#[track_caller]
fn compiled(text: &str) -> Program {
    compile_text("test.ql", text).unwrap()
}

#[track_caller]
fn assert_refused(cases: &[(&str, &str)]) {
    for (text, message) in cases {
        let (text, place) = marked(text);
        let errors = compile_text("test.ql", &text).expect_err(&text);
        let first = &errors.problems()[0];
        assert!(first.message.contains(message), "{errors}");
        assert_eq!(first.place, Some(("test.ql".to_owned(), place)), "{errors}");
        assert!(errors.to_string().contains("= help: "), "{errors}");
    }
}

#[test]
fn what_is_not_supported_is_refused_by_name_and_listed_in_the_docs() {
    let cases = [
        ("«newtype» T = A() or B() select 1", "algebraic datatypes (`newtype`)"),
        ("class T = int «or» string; select 1", "type unions"),
        ("«final» class T = int; select 1", "final aliases"),
        ("module «M»<T t> {} select 1", "parameterized modules"),
        ("module F = Flow::«Global»<Config>; select 1", "parameterized modules"),
        ("«signature» predicate p(int x); select 1", "signatures"),
        ("module M «implements» Sig {} select 1", "signatures"),
        ("«default» predicate p() { any() } select 1", "`default` predicates of signatures"),
        ("«additional» predicate p() { any() } select 1", "`additional` declarations"),
        ("«extensible» predicate p(int x); select 1", "`extensible` predicates"),
        ("«overlay»[local] predicate p() { any() } select 1", "`overlay` annotations"),
        ("language[«other»] predicate p() { any() } select 1", "other language pragmas"),
        ("class T extends «@»expr {} select 1", "database types"),
        ("predicate p(int a, int b) «=» fastTC(q/2)(a, b) select 1", "higher-order predicates"),
        ("from «QlBuiltins»::BigInt n select n", "`QlBuiltins` and its big integers"),
        ("«import java» select 1", "CodeQL's own libraries"),
        ("select 1.«abs»+()", "closures of built-ins and `bindingset` predicates"),
        ("bindingset[n] int «f»(int n) { result = [0, f(n - 1)] } select f(1)", "recursive `bindingset` predicates"),
        ("/** @id a\n «@kind path-problem» */ import code from Call c select c", "rules of kind `path-problem`"),
    ];
    assert_refused(&cases);
    let docs = include_str!("../../../docs/ql.md").to_lowercase();
    cases.iter().for_each(|(_, name)| assert!(docs.contains(&name.to_lowercase()), "{name} is not in docs/ql.md"));
}

#[test]
fn syntax_errors() {
    assert_refused(&[
        ("select 1 +«»", "found the end of the file"),
        ("from int «count» select 1", "that is a keyword"),
        ("select «\"\\d\"»", "no escape `\\d`"),
        ("select «\"»open", "never ends"),
        ("select «2147483648»", "does not fit an int"),
        ("where 1 = 1 «&»& 2 = 2 select 1", "`not`, `and` and `or`"),
        ("where any() implies any() «implies» any() select 1", "does not chain"),
        ("«abstract» predicate p() { any() } select 1", "does not apply"),
        ("class A extends int { «B»() { this = 1 } } select 1", "bears its name"),
        ("predicate «p»(); select 1", "has a body unless"),
        ("select 1 «select» 2", "one `select`"),
        ("«»predicate p() { any() }", "selects nothing"),
    ]);
}

#[test]
fn names_and_types() {
    assert_refused(&[
        ("import code from «Cal» c select c", "did you mean `Call`"),
        ("import code from Node n select n.«getArgument»(0)", "cast the receiver"),
        ("«import a.b» select 1", "cannot find `a/b.qll`"),
        ("module M { private int p() { result = 1 } } select M::«p»()", "is private"),
        ("module M { module N { int p() { result = 1 } } private import N } select M::«p»()", "unknown predicate"),
        ("class A extends int { A() { this = 1 } private int p() { result = 1 } } select any(A a).«p»()", "is private"),
        (
            "module A { int p() { result = 1 } } module B { int p() { result = 2 } } import A import B select «p»()",
            "two imports",
        ),
        ("class A = «A»; select 1", "stands for nothing"),
        ("int p() { result = 1 } int «p»() { result = 2 } select 1", "declared twice"),
        ("int p(int x) { x = 1 and result = x } select «p»()", "the number of arguments of `p` is 1"),
        ("from int n where n = 1 select «n»*(n)", "put spaces around"),
        ("predicate p() { «result» = 1 } select 1", "only a predicate that is declared with a type"),
        ("where «1 = \"1\"» select 1", "`string` and `int` are incompatible"),
        ("select «true + 1»", "does not apply to (boolean, int)"),
        ("select «sum»(string s | s = \"a\")", "does not apply to `string`"),
        ("where «1» select 1", "expected a formula"),
        ("select «1 = 1»", "expected an expression"),
        ("from int x where x = 1 select x + 1 order by «x»", "no column is called `x`"),
        ("/** @id a */ import code «select» 1", "a rule selects a node first"),
        ("where \"a\".«regexpMatch»(\"(?=a)\") select 1", "look-around"),
        ("where \"a\".«regexpMatch»(\"a*+\") select 1", "possessive"),
    ]);
}

#[test]
fn classes() {
    let with_base = |text: &str| {
        format!(
            "class A extends int {{ A() {{ this = 1 }} final int f() {{ result = 1 }} int g() {{ result = 1 }} }} {text} select 1"
        )
    };
    let cases = [
        ("class B extends A { override int «f»() { result = 2 } }", "is final"),
        ("final class F extends A {} class «B» extends F {}", "is final"),
        ("class B extends A { override int «h»() { result = 2 } }", "overrides nothing"),
        ("class B extends A { override string «g»() { result = \"\" } }", "does not have the types"),
        ("class B extends A, «string» {}", "no value is both"),
        ("class B extends A { override string «length»() { result = \"\" } }", "overrides nothing"),
        (
            "class B extends A { A h() { result = 1 } } class C extends B { override int «h»() { result = 2 } }",
            "does not have the types",
        ),
        (
            "abstract class B extends A { abstract int h(); } class C extends B { override int h() { result = super.«h»() } }",
            "is abstract",
        ),
        ("class «B» extends B {}", "its own supertype"),
        ("abstract class B extends A { abstract int h(); } class «C» extends B {}", "does not define `h`"),
        ("class B instanceof A {} int p(B b) { result = b.«g»() }", "has no predicate `g`"),
        (
            "class B extends int { B() { this = 1 } int g() { result = 2 } } class C extends A, B {} int p(C c) { result = c.«g»() }",
            "two definitions",
        ),
    ];
    cases.iter().for_each(|(text, message)| assert_refused(&[(&with_base(text), message)]));
}

#[test]
fn a_variable_must_have_finitely_many_values() {
    assert_refused(&[
        ("from int «x» select x", "`x` is not bound"),
        ("from int «x» where x > 0 and x < 9 select 1", "`x` is not bound"),
        ("from int «x» where not x = 1 select x", "`x` is not bound"),
        ("from int x, int «y» where x = 1 and (y = 1 or x = 1) select x, y", "`y` is not bound"),
        ("int times4(int «i») { result = i * 4 } select 1", "`bindingset[i]`"),
        (
            "bindingset[i] int times4(int i) { result = i * 4 } from int «n» where times4(n) = 8 select n",
            "`n` is not bound",
        ),
        ("bindingset[a] bindingset[b] predicate p(int «a», int b) { b = a * a } select 1", "`a` is not bound"),
        ("class «Short» extends string { Short() { this.length() < 3 } } select 1", "`this` is not bound"),
        ("from int a, int «b» where a = count(int i | i = 1 and b = i) select a, b", "`b` is not bound"),
        (
            "abstract class A extends string { bindingset[this] A() { any() } } class «B» extends A {} select any(A a)",
            "`this` is not bound",
        ),
        ("select count(int «i» | i > 0)", "`i` is not bound"),
        ("from float «f» where f in [0.0 .. 1.0] select f", "`f` is not bound"),
        ("bindingset[«z»] predicate p(int x) { x > 0 } select 1", "is no parameter"),
    ]);
}

#[test]
fn recursion_must_be_monotonic() {
    assert_refused(&[
        ("predicate p(int x) { x = 1 and not «p(x)» } select 1", "odd number of negations"),
        ("predicate p(int x) { x = 1 and forall(int y | «p(y)» | y > 0) } select 1", "odd number of negations"),
        ("int n() { result = count(«n()») } select 1", "in an aggregate"),
        ("language[monotonicAggregates] int n() { result = sum(int i | i = «n()» | i) } select 1", "in an aggregate"),
    ]);
}

#[test]
fn recursion_needs_a_base_case() {
    assert_refused(&[
        ("int «p»() { result = q() + 1 } int q() { result = p() or result = q() } select p()", "empty recursion"),
        (
            "import code class «A» extends Call { A() { this.p() } predicate p() { any() } } select any(A a)",
            "empty recursion",
        ),
    ]);
}

#[test]
fn warnings_give_their_place() {
    let text = "class A extends int { A() { this = 1 } deprecated int f() { result = 1 } }\n\
                deprecated class B extends A { int f() { result = 2 } }\nselect any(B b), any(A a).f()";
    let expected = [
        "test.ql:3:12: `B` is deprecated",
        "test.ql:3:27: `f` is deprecated",
        "test.ql:2:36: `f` overrides a predicate, but lacks `override`",
    ];
    assert_eq!(compiled(text).warnings, expected);
    let rule = compiled("/** @id a */ import code\nquery predicate p(Call c) { any() } select any(Class c)");
    assert_eq!(rule.warnings, ["test.ql:2:17: `p` is not shown: findings come from the last selection alone"]);
}

#[test]
fn metadata_makes_a_rule() {
    let header = "/**\n * @name A @Bean call\n * @description Mail a@b.c,\n *   please.\n * @id java/call\n \
                  * @problem.severity recommendation\n * @tags security\n *       external/cwe/cwe-089 external/cwe/cwe-20\n */";
    let report =
        |select: &str| compiled(&format!("{header} import code from Call c select {select}")).reports.remove(0);
    let rule = report("c");
    assert_eq!((&*rule.id, rule.severity, &*rule.cwe), ("java/call", Severity::Note, &[89, 20][..]));
    assert_eq!((&*rule.message, &*rule.help), ("A @Bean call", "Mail a@b.c, please."));
    assert_eq!(report("c, \"Its \" + \"own\"").message, "Its own");
    assert!(compiled("import code /** @id late */ from Call c select c").reports.is_empty());
}

const CONFIGURATIONS: &str = r#"
    class A extends TaintTracking::Configuration {
        A() { this = "a" }
        override predicate isSource(Node n) { n instanceof UntrustedSource }
        override predicate isSink(Node n) { n instanceof SqliSink }
        override predicate isSanitizer(Node n) { any(B b).hasFlowTo(n) }
    }
    class B extends TaintTracking::Configuration {
        B() { this = "b" }
        override predicate isSource(Node n) { n.(Call).hasName("read") }
        override predicate isSink(Node n) { n = any(Call c).getAnArgument() }
    }"#;

#[test]
fn what_starlang_can_say_is_linear() {
    for query in [
        "from Call c where c.hasName([\"exec\", \"a.b\"]) and not c.getArgument(0) instanceof Literal select c, \"m\"",
        "from Call c where c.getName() = \"a\" or c.getName().matches(\"get%\") or c.getName().regexpMatch(\"a|b\") select c",
        "from Call c where exists(string n | n = c.getName() | n = \"a\" or n.matches(\"b%\")) select c.getArgument(_)",
        "from Function f where forall(Parameter p | p = f.getAParameter() | p.hasAnnotation(\"Valid\")) select f",
        "from StringLiteral s, Call c where s.getValue() = \"md5\" and s.getASuccessor*() = c.getAnArgument() select c",
        "class T extends Node { T() { this instanceof Parameter or this = any(T t).next() } Node next() { Graph::copy(this, result) } } from T t select t",
        "class Q extends Call { Node a; Q() { a = this.getReceiver() } predicate p() { a instanceof Call } } from Q q where q.p() select q",
        "from Node n where exists(Class c | c.isInFile(\"a.py\")) select n",
        "from A a, Node sink where a.hasFlowTo(sink) select sink",
        "from TaintTracking::Configuration it, Call c where it.hasFlowTo(c.getArgument(1)) select c",
    ] {
        let program = compiled(&format!("import code {query} {CONFIGURATIONS}"));
        assert!(matches!(program.queries[0].tier, Tier::Linear { .. }), "{query}\n{:#?}", program.queries[0].tier);
    }
}

#[test]
fn the_construct_that_needs_the_general_tier_is_named() {
    for (query, reason) in [
        (
            "from Call c, Node n where n = c.getArgument(0) and «Graph::copy(n, c)» select c",
            "already joined in another way",
        ),
        ("from Call a, Call b where «not Graph::copy(a, b)» select a", "negates a relation"),
        ("from Call c where «count(c.getAnArgument())» = 2 select c", "is an aggregate"),
        ("class Late extends Call { Late() { «this.getLine() > 9» } } from Late c select c", "compares values"),
        ("from Call c select c, «\"Calls \" + c.getName()»", "computes a value"),
        ("from Call c «select» c, c.getReceiver()", "selects rows"),
        ("from B b, Node x, Node y where «b.hasFlow(x, y)» select y", "recursive relation"),
        (
            "predicate p(Node n) { forall(Node m | Graph::copy(n, m) | «p(m)») } from Call c where p(c) select c",
            "recurses through negations",
        ),
    ] {
        let (query, place) = marked(query);
        let program = compiled(&format!("import code\n{query}\n{CONFIGURATIONS}"));
        let Tier::General { reason: found, .. } = &program.queries[0].tier else { panic!("{query} is linear") };
        let expected = [
            format!("test.ql:2:{}\n", place.start + 1),
            format!(" {} this", "^".repeat(place.len())),
            reason.to_owned(),
        ];
        assert!(expected.iter().all(|part| found.contains(part)), "{found}");
    }
}

#[test]
fn a_configuration_has_the_fixpoints_of_its_codesearch_twin() {
    let fixpoints = |program: &Program| Plan::new(program).to_string().matches("fixpoint").count();
    let twin =
        compile_text("twin.star", "import std. output it. it = Taint<UntrustedSource, SqliSanitizer, SqliSink>.");
    let program = compiled(include_str!("../../../examples/taint/sql-injection.ql"));
    assert!(fixpoints(&program) > 0);
    assert_eq!(fixpoints(&program), fixpoints(&twin.unwrap()));
}

#[test]
fn no_text_of_a_query_reaches_generated_code() {
    let text = r#"external predicate marker(string marker1); class Marker extends int { Marker() { this = 31337 } }
        from string marker2, Marker m where marker(marker2) select marker2 + "\"); marker!(); //" as marker3, m"#;
    let code = emit::general(&compile_text("marker.ql", text).unwrap().queries);
    assert!(
        code.contains("ascent_run!") && !code.to_lowercase().contains("marker") && !code.contains("31337"),
        "{code}"
    );
}

#[test]
fn large_queries_compile_or_name_a_limit() {
    let refusal = |text: String| compile_text("test.ql", &text).unwrap_err().to_string();
    let nested = |open: &str, inner: &str, close: &str, depth| open.repeat(depth) + inner + &close.repeat(depth);
    compiled(&format!("select {}", nested("(", "1", ")", 250)));
    for deep in [
        nested("(", "1", ")", 100_000),
        nested("-", "1", "", 100_000),
        nested("", "1", ".abs()", 100_000),
        nested("1 + ", "1", "", 100_000),
    ] {
        assert!(refusal(format!("select {deep}")).contains("limit of 256"));
    }
    assert!(refusal(nested("module M {", "", "}", 100_000)).contains("limit of 256"));
    assert!(
        refusal(format!("where {} select 1", nested("if ", "any()", " then any() else any()", 40)))
            .contains("limit of")
    );
    let doubling: String =
        (0..40).map(|n| format!("bindingset[x] int p{n}(int x) {{ result = p{0}(p{0}(x)) }}\n", n + 1)).collect();
    assert!(refusal(doubling + "bindingset[x] int p40(int x) { result = x * x } select p0(2)").contains("limit of"));
    assert!(
        refusal(format!("from int x where x = [1 .. 2] {} select x", "and x * x > 0 ".repeat(300)))
            .contains("limit of 400")
    );

    let rows: Vec<_> = (0..5_000).map(|n| format!("a = {n} and b = \"{n}\"")).collect();
    let table = compiled(&format!("from int a, string b where {} select a, b", rows.join(" or ")));
    assert!(emit::general(&table.queries).len() < 2_000, "constants are data");
    let chain: String =
        (0..5_000).map(|n| format!("predicate p{n}(Node x) {{ p{}(x.getASuccessor()) }}\n", n + 1)).collect();
    compiled(&format!("import code {chain} predicate p5000(Call x) {{ any() }} from Node n where p0(n) select n"));
}
