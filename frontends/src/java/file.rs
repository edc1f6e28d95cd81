//! The top level of a file.

use starlang_dl_ir::{Import, Name, Span};

use super::class::Shape;
use super::{Kind, Lowering, Node};

impl Lowering<'_> {
    pub(super) fn file(&mut self) {
        let (mut statements, mut members) = (Vec::new(), Vec::new());
        for item in self.errors.open(self.root) {
            match item.kind() {
                Kind::Package => self.ir.module.package = Some(dotted_name(item)),
                Kind::Import => self.import(item),
                Kind::Module => {}
                kind if kind.declares_class() => drop(self.class_declaration(item)),
                kind if kind.declares_method() || kind == Kind::FieldDeclaration => members.push(item),
                _ => statements.push(self.statement(item)),
            }
        }
        self.ir.module.open_imports.push(Import::Qualified("java.lang".into()));
        self.ir.function().body = Some(self.ir.sequence(statements));
        if !members.is_empty() {
            // Members outside any class, by design or after a syntax error, form a class named as the file.
            let path = self.ir.module.path.as_str();
            let name = path.rsplit('/').next().unwrap_or(path).trim_end_matches(".java");
            let class = self.ir.enter_class(Some(name.into()), Span::HIDDEN, Vec::new());
            self.class_members(Shape::plain(class), &members);
            self.ir.leave_class();
        }
    }

    fn import(&mut self, node: Node) {
        let import = Import::Qualified(dotted_name(node));
        if node.has(Kind::Asterisk) {
            self.ir.module.open_imports.push(import);
        } else if let Some(last) = identifiers(node).last() {
            self.ir.module.named_imports.push((last.name(), import));
        }
    }
}

/// The parts of the name that is a child of `node`.
pub(super) fn identifiers(node: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    let name = node.children().find(|child| matches!(child.kind(), Kind::Identifier | Kind::ScopedIdentifier));
    name.into_iter().chain(name.into_iter().flat_map(Node::descendants)).filter(|part| part.kind() == Kind::Identifier)
}

fn dotted_name(node: Node) -> Name {
    identifiers(node).map(Node::text).collect::<Vec<_>>().join(".").into()
}
