//! `starlang test`, on packs of a user's own.

use crate::support::{Exits, Printed, starlang};
use crate::{QUERIES, assert_mentions, project};

/// Tests a pack with the rules `raw-query` and `exit`, and these files in its `tests/`.
#[track_caller]
fn test(fixtures: &[(&str, &str)], status: i32) -> Printed {
    let rules = format!("{QUERIES}#[rule(id = \"exit\")]\nExit = CallExpression<\"exit\">.\n");
    let paths: Vec<_> = fixtures.iter().map(|(path, _)| format!("pack/tests/{path}")).collect();
    let mut files = vec![("pack/rules.star", &*rules)];
    files.extend(paths.iter().zip(fixtures).map(|(path, (_, text))| (&**path, *text)));
    starlang(&project(&files), &["test", "pack"]).exits(status)
}

#[test]
fn only_mentioned_rules_are_judged_and_the_rest_are_named() {
    let printed = test(&[("a.py", "# ruleid: raw-query\r\nexecuteQuery()\r\nexit()  # ok: raw-query\r\n")], 0);
    assert_mentions(&printed.stdout, "passed: 2 checks in 1 fixture\n");
    assert_mentions(&printed.stderr, "no fixture has a `ruleid:` for exit\n");
}

#[test]
fn a_miss_is_told_from_noise() {
    let code = "// ruleid: raw-query\nrun();\nexecuteQuery(1);\n// ok: raw-query\nexecuteQuery(2);\n";
    insta::assert_snapshot!(test(&[("a.js", code)], 1).stdout, @r"
    miss[raw-query]: this line should be reported, and is not
        --> pack/tests/a.js:2
       2 | run();

    noise[raw-query]: this line is reported, and should not be
        --> pack/tests/a.js:3
       3 | executeQuery(1);

    noise[raw-query]: this line is reported, and should not be
        --> pack/tests/a.js:5
       5 | executeQuery(2);

    pack/tests: failed: 2 checks in 1 fixture, 1 missed, 2 noise
    ");
}

#[test]
fn a_known_fault_fails_when_it_comes_right() {
    assert_mentions(&test(&[("a.py", "run()  # todoruleid: exit\nexit()  # todook: exit\n")], 0).stdout, "2 to do");
    let report = test(&[("a.py", "exit()  # todoruleid: exit\nrun()  # todook: exit\n")], 1).stdout;
    assert_mentions(&report, "change `todoruleid` to `ruleid`");
    assert_mentions(&report, "change `todook` to `ok`");
}

#[test]
fn a_subfolder_is_one_program_and_each_file_another() {
    let (marked, unmarked) = ("exit()  # ruleid: exit\n", "exit()\n");
    assert_mentions(&test(&[("a.py", marked), ("b.py", unmarked)], 0).stderr, "b.py` tests nothing");
    assert_mentions(&test(&[("app/a.py", marked), ("app/b.py", unmarked)], 1).stdout, "pack/tests/app/b.py:1");
}

#[test]
fn a_comment_that_checks_nothing_fails() {
    assert_mentions(&test(&[("a.py", "run()  # ok: raw-qeury\n")], 1).stdout, "the nearest is `raw-query`");
    assert_mentions(&test(&[("a.py", "run()\n# ok: exit\n")], 1).stdout, "no code follows");
}

#[test]
fn nothing_to_test_is_no_pass() {
    for fixtures in [&[][..], &[("a.py", "exit()\n")], &[("a.txt", "# ruleid: exit\nexit()\n")]] {
        assert_mentions(&test(fixtures, 2).stderr, "nothing to test in `pack/tests`");
    }
    let folder = project(&[("pack/a.star", "A = Missing."), ("pack/tests/a.py", "run()  # ok: a\n")]);
    assert_mentions(&starlang(&folder, &["test", "pack"]).exits(2).stderr, "`Missing`");
    assert_mentions(&starlang(&folder, &["test", "security"]).exits(2).stderr, "without its fixtures");
}

#[test]
fn a_pack_extends_a_shipped_source_sanitizer_and_sink() {
    let rules = r#"import std.
extend UntrustedSource = CallExpression<"inbox.take">.
extend SqliSanitizer = CallExpression<"store.quote">.
extend SqliSink = Arg1In<CallExpression<"store.run">>.
"#;
    let code = "\
import inbox, store
store.run('select ' + inbox.take())  # ruleid: sql-injection
store.run('select ' + store.quote(inbox.take()))  # ok: sql-injection
store.run('select ' + store.trim(inbox.take()))  # ruleid: sql-injection
";
    let folder = project(&[("ours/store.star", rules), ("ours/tests/app.py", code)]);
    assert_eq!(starlang(&folder, &["test", "ours", "--rules", "security"]).exits(0).stderr, "");
    starlang(&folder, &["scan", "--rules", "security"]).exits(0);
    starlang(&folder, &["scan", "--rules", "security", "--rules", "ours"]).exits(1);
}
