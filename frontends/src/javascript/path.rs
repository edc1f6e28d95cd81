//! The paths of files, and the specifiers that name them.

use starlang_dl_ir::{Import, Name};

/// The extensions of source files, in lower case.
pub(crate) const EXTENSIONS: [&str; 8] = ["js", "mjs", "cjs", "jsx", "ts", "mts", "cts", "tsx"];

/// A path without the extension of a source file, and that extension in lower case.
pub(super) fn split_extension(path: &str) -> (&str, Option<&'static str>) {
    let split = path.rsplit_once('.').and_then(|(stem, written)| {
        EXTENSIONS.into_iter().find(|known| known.eq_ignore_ascii_case(written)).map(|known| (stem, Some(known)))
    });
    split.unwrap_or((path, None))
}

/// Whether this is a `.d.ts` file, which holds no code.
pub(super) fn only_declares(path: &str) -> bool {
    matches!(split_extension(path), (stem, Some("ts" | "mts" | "cts")) if stem.ends_with(".d") || stem.ends_with(".D"))
}

/// The path by which a file is imported, and whether the file stands for its folder.
pub(super) fn import_path(path: &str) -> (Name, bool) {
    let mut segments = Vec::new();
    for segment in split_extension(path).0.split('/') {
        match segment {
            "" | "." => {}
            ".." if segments.last().is_some_and(|&last| last != "..") => drop(segments.pop()),
            _ => segments.push(segment),
        }
    }
    let is_folder_index = segments.pop_if(|last| *last == "index").is_some();
    (segments.join("/").into(), is_folder_index)
}

/// What `specifier` means in the file at `importer`.
pub(super) fn import(importer: &str, specifier: &str) -> Import {
    if matches!(specifier.split('/').next(), Some("." | "..")) {
        let folder = importer.rsplit_once('/').map_or("", |(folder, _)| folder);
        let (path, _) = import_path(&format!("{folder}/{specifier}"));
        // A missing file is not the library of the same name.
        return Import::File { path, anchored: true, library: format!("/{path}").into() };
    }
    if let Some(below_root) = specifier.strip_prefix("@/").or(specifier.strip_prefix("~/")) {
        let (path, _) = import_path(below_root);
        return Import::File { path, anchored: false, library: format!("/{path}").into() };
    }
    // In `highlight.js` the ending is part of the package's name.
    let path = if specifier.contains('/') { import_path(specifier).0 } else { specifier.into() };
    let library = path.strip_prefix("node:").unwrap_or(&path).replace('/', ".").into();
    // A plain name is always a package, even beside a file of that name. A longer path may start at a project's base.
    let path = if specifier.contains('/') { path } else { format!("node_modules/{path}").into() };
    Import::File { path, anchored: false, library }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_specifier_finds_its_file_however_it_is_spelled() {
        for (file, specifiers) in [
            ("src/db/index.TS", &["../db", "../db/", "../db/index", ".././db/index.js"][..]),
            ("./src/web/view.tsx", &["./view", "./view.js", "../web/view"]),
            ("src/web/index.js", &[".", "./"]),
            ("index.mjs", &["../.."]),
            ("../up.js", &["../../../up"]),
        ] {
            for specifier in specifiers {
                let Import::File { path, anchored: true, .. } = import("src/web/app.js", specifier) else {
                    panic!("{specifier} is not anchored")
                };
                assert_eq!(path, import_path(file).0, "{specifier}");
            }
        }
    }

    #[test]
    fn a_bare_specifier_names_a_library() {
        for (specifier, path, library) in [
            ("node:fs/promises", "node:fs/promises", "fs.promises"),
            ("chart.js", "node_modules/chart.js", "chart.js"),
            ("@acme/kit/tools.js", "@acme/kit/tools", "@acme.kit.tools"),
            ("@/store/index", "store", "/store"),
        ] {
            let expected = Import::File { path: path.into(), anchored: false, library: library.into() };
            assert_eq!(import("a.js", specifier), expected);
        }
    }
}
