//! The top level of a file: namespaces, imports and statements.

use std::iter;

use rustc_hash::FxHashSet;
use starlang_dl_ir::{Import, Name, intern, join};

use super::types::type_path;
use super::{Field, Kind, Lowering, Node, name_of, word};
use crate::builder::Descent;

/// What the SDKs for console and web projects import into every file, as far as it has models.
const IMPLICIT_USINGS: [&str; 11] = [
    "System",
    "System.Collections.Generic",
    "System.IO",
    "System.Linq",
    "System.Net.Http",
    "System.Threading",
    "System.Threading.Tasks",
    "Microsoft.AspNetCore.Builder",
    "Microsoft.AspNetCore.Http",
    "Microsoft.AspNetCore.Routing",
    "Microsoft.Extensions.Logging",
];

/// Only so many of the namespaces around a declaration are searched.
const MAX_ENCLOSING: usize = 12;

/// What is put together once the whole file has been seen.
#[derive(Default)]
struct TopLevel<'t> {
    statements: Vec<Node<'t>>,
    namespaces: Vec<Name>,
    usings: Vec<Name>,
}

impl<'t> Lowering<'t> {
    pub(super) fn file(&mut self, root: Node<'t>) {
        let mut top = TopLevel::default();
        self.namespace_members(root, Name::default(), &mut top);
        self.ir.function().body = Some(self.block(&top.statements));

        let module = &mut self.ir.module;
        module.package = top.namespaces.first().copied();
        let own = top.namespaces.iter().flat_map(|&namespace| enclosing(namespace));
        let mut seen = FxHashSet::default();
        let opened = own.chain([Name::default()]).chain(top.usings).filter(|&name| seen.insert(name));
        module.open_imports = opened.map(Import::Qualified).collect();
        module.global_imports.extend(IMPLICIT_USINGS.map(|name| Import::Qualified(intern(name))));
    }

    fn namespace_members(&mut self, list: Node<'t>, mut namespace: Name, top: &mut TopLevel<'t>) {
        let outer = namespace;
        for item in self.declarations(list) {
            match item.kind() {
                Kind::Import => self.import(item, namespace, top),
                Kind::FileNamespace => {
                    namespace = join(outer, dotted_name(item.field(Field::Name)));
                    top.namespaces.push(namespace);
                }
                Kind::Namespace => {
                    let inner = join(namespace, dotted_name(item.field(Field::Name)));
                    top.namespaces.push(inner);
                    if let Some(body) = item.field(Field::Body) {
                        self.nested(|this| this.namespace_members(body, inner, top));
                    }
                }
                Kind::GlobalStatement => top.statements.extend(item.children()),
                kind if kind.declares_class() => self.class_declaration(item, Some(namespace)),
                _ => top.statements.push(item),
            }
        }
    }

    fn import(&mut self, node: Node<'t>, namespace: Name, top: &mut TopLevel<'t>) {
        let target = dotted_name(node.parts().last());
        match node.field(Field::Name) {
            _ if target.is_empty() => {}
            Some(alias) => self.ir.module.named_imports.push((name_of(alias), Import::Qualified(target))),
            None if node.has(Kind::Global) => self.ir.module.global_imports.push(Import::Qualified(target)),
            None => {
                top.usings.push(target);
                // Inside a namespace, the name may be relative to it.
                if !matches!(target.split('.').next(), Some("System" | "Microsoft")) {
                    top.usings.extend(enclosing(namespace).map(|outer| join(outer, target)));
                }
            }
        }
    }
}

/// A namespace and those around it, the innermost first, without the global one.
fn enclosing(namespace: Name) -> impl Iterator<Item = Name> {
    let all = iter::successors(Some(namespace), |inner| Some(intern(inner.rsplit_once('.')?.0)));
    all.filter(|name| !name.is_empty()).take(MAX_ENCLOSING)
}

fn dotted_name(name: Option<Node>) -> Name {
    intern(&name.into_iter().flat_map(type_path).map(word).collect::<Vec<_>>().join("."))
}
