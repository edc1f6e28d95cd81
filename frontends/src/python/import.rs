//! Imports, and the path by which they find this file.

use starlang_dl_ir::{Expr, ExprId, Import, Module, Name, Span};

use super::tree::{first_part, parts};
use super::{Field, Kind, Lowering, Node};

/// Gives the module its import path and its dotted name.
pub(super) fn locate(module: &mut Module) {
    let path = module.path.as_str();
    let stem = path.rsplit_once('.').filter(|(_, extension)| !extension.contains('/')).map_or(path, |(stem, _)| stem);
    let mut segments = normalized(stem.split('/'));
    module.is_folder_index = segments.pop_if(|last| *last == "__init__").is_some();
    module.import_path = Some(segments.join("/").into());
    module.package = Some(dotted_path(&segments)).filter(|name| !name.is_empty());
}

/// Resolves `.` and `..` as far as the path itself allows. An absolute path keeps its empty first segment.
fn normalized<'p>(path: impl Iterator<Item = &'p str>) -> Vec<&'p str> {
    let mut segments = Vec::new();
    for (index, segment) in path.enumerate() {
        match segment {
            "." => {}
            "" if index > 0 => {}
            ".." if segments.pop_if(|last| !matches!(*last, "" | "..")).is_some() => {}
            _ => segments.push(segment),
        }
    }
    segments
}

fn dotted_path(segments: &[&str]) -> Name {
    let names: Vec<_> = segments.iter().copied().filter(|segment| !matches!(*segment, "" | "..")).collect();
    names.join(".").into()
}

/// The module with this dotted name, below any source root.
pub(super) fn absolute(library: Name) -> Import {
    Import::File { path: library.replace('.', "/").into(), anchored: false, library }
}

/// The identifier that one item of an import binds.
pub(super) fn bound_name(item: Node<'_>) -> Option<Node<'_>> {
    if item.kind() == Kind::AliasedImport { item.field(Field::Alias) } else { first_part(item) }
}

fn dotted_name(node: Node) -> Name {
    dotted_path(&parts(node).map(Node::text).collect::<Vec<_>>())
}

impl<'t> Lowering<'t> {
    /// `import a.b` and `import a.b as c`.
    pub(super) fn import(&mut self, node: Node<'t>) -> ExprId {
        let import = |item: Node<'t>| {
            let name = bound_name(item)?;
            let library = item.field(Field::Name).map_or(name.name(), dotted_name);
            // `import a.b` after `import a.c` leaves `a` with its one definition.
            self.note_import(name.name(), library).then(|| {
                let module = self.ir.hidden(Expr::Import(absolute(library)));
                self.assign_name(name.name(), name.span(), module)
            })
        };
        let steps: Vec<_> = node.fields(Field::Name).filter_map(import).collect();
        self.ir.sequence(steps)
    }

    pub(super) fn import_from(&mut self, node: Node<'t>) -> ExprId {
        let Some(source) = node.field(Field::ModuleName) else { return self.ir.unknown() };
        let import =
            if source.kind() == Kind::DottedName { absolute(dotted_name(source)) } else { self.relative(source) };
        if node.has(Kind::WildcardImport) {
            // Of two that have a name, the later wins.
            self.ir.module.open_imports.insert(0, import);
            self.ir.module.reexports.insert(0, import);
        }
        let import_member = |item: Node<'t>| {
            let (member, name) = (item.field(Field::Name).unwrap_or(item), bound_name(item)?.name());
            self.note_import(name, format!("{}.{}", source.text(), member.text()).into());
            let module = self.ir.hidden(Expr::Import(import));
            let value = self.ir.add(Expr::Member(module, member.name()), member.span());
            Some(self.assign_name(name, item.field(Field::Alias).map_or(Span::HIDDEN, Node::span), value))
        };
        let steps: Vec<_> = node.fields(Field::Name).filter_map(import_member).collect();
        self.ir.sequence(steps)
    }

    fn relative(&self, source: Node) -> Import {
        let dots = source.child(Kind::ImportPrefix).map_or(0, |prefix| prefix.text().matches('.').count());
        let own = self.ir.module.path.as_str().split('/');
        let names = source.child(Kind::DottedName).into_iter().flat_map(parts).map(Node::text);
        let segments = normalized(own.chain(std::iter::repeat_n("..", dots)).chain(names));
        Import::File { path: segments.join("/").into(), anchored: true, library: dotted_path(&segments) }
    }

    /// Returns whether the name did not have that meaning yet.
    fn note_import(&mut self, name: Name, meaning: Name) -> bool {
        self.own_variable(name).is_none_or(|variable| self.imported.insert(variable, meaning) != Some(meaning))
    }
}
