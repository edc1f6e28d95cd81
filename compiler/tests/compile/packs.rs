//! Files, packs and their namespaces.

use std::fs;
use std::path::PathBuf;

use quote::quote;
use starlang_dl_compiler::normal::Program;
use starlang_dl_compiler::{Diagnostics, Passes, compile_packs, compile_query, expand_macro};
use tempfile::TempDir;

struct Folder(TempDir);

impl Folder {
    fn new(files: &[(&str, &str)]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        for (path, text) in files {
            let path = folder.0.path().join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        folder
    }

    fn paths(&self, names: &[&str]) -> Vec<PathBuf> {
        names.iter().map(|name| self.0.path().join(name)).collect()
    }

    fn compile(&self, packs: &[&str]) -> Result<Program, Diagnostics> {
        compile_packs(&self.paths(packs), Passes::All)
    }

    #[track_caller]
    fn assert_refused(&self, packs: &[&str], message: &str) {
        let errors = self.compile(packs).unwrap_err().to_string();
        assert!(errors.contains(message), "{errors}");
    }
}

/// Each reported rule as `id: set`.
fn reports(program: &Program) -> Vec<String> {
    program.reports.iter().map(|report| format!("{}: {}", report.id, program.name(report.set))).collect()
}

#[test]
fn the_files_of_a_pack_share_names_and_fixtures_are_not_loaded() {
    let folder = Folder::new(&[
        ("pack/rule.star", "#[rule(id = \"r\")] R = Helper."),
        ("pack/deep/helper.star", "\u{FEFF}Helper =\r\n 1."),
        ("pack/tests/broken.star", "?"),
        ("pack/.hidden.star", "?"),
        ("pack/README.md", "?"),
    ]);
    let program = folder.compile(&["pack"]).unwrap();
    assert_eq!(reports(&program), ["r: 1"]);
    assert_eq!(program.files, folder.paths(&["pack/rule.star", "pack/deep/helper.star"]));
}

#[test]
fn packs_do_not_share_names() {
    let folder = Folder::new(&[
        ("a.star", "#[rule(id = \"a\")] R = Helper. Helper = 1."),
        ("b.star", "#[rule(id = \"b\")] R = Helper. Helper = 2."),
        ("c.star", "C = Helper."),
        ("d.star", "#[rule(id = \"a\")] D = 3."),
    ]);
    assert_eq!(reports(&folder.compile(&["b.star", "a.star", "a.star"]).unwrap()), ["a: 1", "b: 2"]);
    folder.assert_refused(&["a.star", "c.star"], "unknown name `Helper`");
    folder.assert_refused(&["a.star", "d.star"], "two rules have the id `a`");

    assert_eq!(reports(&compile_query("Helper", &folder.paths(&["b.star"]), Passes::All).unwrap()), ["query: 2"]);
    let ambiguous = compile_query("Helper", &folder.paths(&["a.star", "b.star"]), Passes::All).unwrap_err();
    assert!(ambiguous.to_string().contains("two packs define `Helper`"));
}

#[test]
fn packs_share_inputs_by_name() {
    let folder = Folder::new(&[("a.star", "input p(X)."), ("b.star", "input p(Y)."), ("c.star", "input p(X, Y).")]);
    assert_eq!(folder.compile(&["a.star", "b.star"]).unwrap().inputs.len(), 1);
    folder.assert_refused(&["a.star", "c.star"], "both unary and binary");
}

#[test]
fn a_file_is_imported_once_however_it_is_reached() {
    let folder = Folder::new(&[
        ("a.star", "import \"lib/b.star\". import \"./lib/b.star\". A = 1."),
        ("lib/b.star", "import \"../a.star\". #[rule(id = \"b\")] B = A."),
    ]);
    assert_eq!(reports(&folder.compile(&["a.star", "lib"]).unwrap()), ["b: 1"]);
}

#[test]
fn what_cannot_be_read_is_an_error() {
    let folder = Folder::new(&[("a.star", "\nimport \"gone.star\"."), ("empty/notes.txt", ""), ("other/r.ql", "")]);
    folder.assert_refused(&["a.star"], "a.star:2:8");
    folder.assert_refused(&["gone"], "cannot read");
    folder.assert_refused(&["empty"], "holds no rules");
    folder.assert_refused(&["other"], "selects nothing");
}

#[test]
fn a_file_cannot_name_a_pack() {
    Folder::new(&[("a.star", "pack \"b\".")]).assert_refused(&["a.star"], "a file cannot name a pack");
}

#[cfg(unix)]
#[test]
fn a_looping_link_is_followed_once() {
    let folder = Folder::new(&[("pack/a.star", "A = 1.")]);
    let [pack, link] = &folder.paths(&["pack", "pack/loop"])[..] else { unreachable!() };
    std::os::unix::fs::symlink(pack, link).unwrap();
    assert_eq!(folder.compile(&["pack"]).unwrap().files.len(), 1);
}

#[test]
fn the_macro_tracks_the_files_that_it_reads() {
    let folder = Folder::new(&[("pack/a.star", "import \"../b.star\". A = B."), ("b.star", "B = 1.")]);
    let code = expand_macro(quote!(pack "pack". output A.), folder.0.path()).to_string();
    assert_eq!(code.matches("include_bytes").count(), 2, "{code}");
}

#[test]
fn the_macro_shows_an_error_in_a_file_with_its_source_line() {
    let folder = Folder::new(&[("a.star", "import \"b.star\"."), ("b.star", "\nr(X) :- missing(X).")]);
    let code = expand_macro(quote!(import "a.star".), folder.0.path()).to_string();
    assert!(
        code.contains("compile_error") && code.contains("b.star:2:9") && code.contains("r(X) :- missing(X)."),
        "{code}"
    );
}
