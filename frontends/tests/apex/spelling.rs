//! Names have one spelling, whatever their case.

use std::fs;

use starlang_dl_frontends::reconcile_spellings;

use super::valid;

#[test]
fn case_makes_no_difference() {
    let usual =
        "class A { String url; void go(Id key) { go(key); Database.query(url.trim()); new PageReference(url); } }";
    let mixed =
        "class A { string url; void go(ID key) { GO(Key); database.QUERY(URL.Trim()); new pagereference(Url); } }";
    assert_eq!(valid("A.cls", mixed).to_string(), valid("A.cls", usual).to_string());
}

#[test]
fn a_name_that_is_only_like_a_known_one_stays_as_written() {
    let printed = valid("A.cls", "class A extends B { String name; void f(Account a) { g(a.Name, json.length()); } }");
    let printed = printed.to_string();
    assert!(printed.contains(".Name") && printed.contains("json.length"), "{printed}");
}

#[test]
fn files_agree_once_they_are_reconciled() {
    let service = "class Service { class Row {} Row row; String database; Row findAll() { return row; } }";
    let reconciled = |caller: &str| {
        let mut modules = [valid("a.apex", caller), valid("Service.cls", service)];
        reconcile_spellings(&mut modules);
        modules.map(|module| module.to_string())
    };
    let usual = "Service.Row a = new Service.Row(); Service.findAll().row.b = Database.query(Service.row.b);";
    let mixed = "service.ROW a = new SERVICE.row(); service.FindAll().Row.b = database.query(service.ROW.B);";
    assert_eq!(reconciled(usual), [valid("a.apex", usual).to_string(), valid("Service.cls", service).to_string()]);
    assert_eq!(reconciled(mixed), reconciled(usual));
}

#[test]
fn the_front_end_can_spell_every_modelled_member() {
    let listing = include_str!("../../src/java/apex/library.txt");
    let listed: Vec<_> = listing.split_whitespace().map(|word| word.trim_matches(['.', ':'])).collect();
    for file in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../stdlib/models/apex")).unwrap() {
        let models = fs::read_to_string(file.unwrap().path()).unwrap();
        let keys = models.lines().filter_map(|line| Some(line.split_once(" = [")?.0.trim_matches('"')));
        let members = keys.flat_map(str::split_whitespace).filter(|member| !member.starts_with('('));
        let missing: Vec<_> = members.filter_map(|it| it.split('/').next()).filter(|it| !listed.contains(it)).collect();
        assert_eq!(missing, [""; 0]);
    }
}
