//! Imports, and the names that their paths stand for.

use starlang_dl_ir::{Import, Name};

use super::{Field, Kind, Lowering, Node};

/// The first segments of the standard library's paths, which no module may take.
const STANDARD_ROOTS: &str = "archive bufio bytes cmp compress container context crypto database debug embed encoding \
    errors expvar flag fmt go hash html image index io iter log maps math mime net os path plugin reflect regexp \
    runtime slices sort strconv strings structs sync syscall testing text time unicode unique unsafe weak";

impl Lowering<'_> {
    pub(super) fn imports(&mut self, declaration: Node) {
        for node in declaration.descendants().filter(|node| node.kind() == Kind::Import) {
            let Some(path) = node.field(Field::Path).map(|path| path.text().trim_matches(['"', '`'])) else { continue };
            let segments: Vec<_> = unversioned(path).collect();
            let library = Name::from(&segments.join("."));
            let is_standard = STANDARD_ROOTS.split(' ').any(|root| segments.first() == Some(&root));
            let import =
                if is_standard { Import::Qualified(library) } else { Import::Scope { path: path.into(), library } };
            match node.field(Field::Name).map(Node::text).or(segments.last().copied().map(usual_name)) {
                Some("_") | None => {}
                Some(".") => self.ir.module.open_imports.push(import),
                Some(name) => {
                    self.ir.module.named_imports.push((name.into(), import));
                    self.standard_packages.extend(is_standard.then(|| Name::from(name)));
                }
            }
        }
    }
}

/// The segments of a path without major versions, `/v2` or `.v2`, so that one model serves all versions of a library.
fn unversioned(path: &str) -> impl Iterator<Item = &str> {
    let is_number = |text: &str| text.parse::<u32>().is_ok();
    // A module's first version has no suffix, so `v1` is the name of a folder.
    let is_version = move |segment: &str| segment != "v1" && segment.strip_prefix('v').is_some_and(is_number);
    path.split('/').filter(move |segment| !is_version(segment)).map(move |segment| {
        segment.rsplit_once(".v").filter(|(_, version)| is_number(version)).map_or(segment, |(name, _)| name)
    })
}

/// The name that a package in this folder has by convention: `go-redis` and `redis-go` hold `redis`.
fn usual_name(folder: &str) -> &str {
    folder.split(['-', '.']).find(|&word| word != "go").unwrap_or(folder)
}
