//! The top level of a file: a class, a trigger or an anonymous block.

use std::path::Path;

use starlang_dl_ir::{FunctionKind, Import, Span};

use super::{Field, Kind, Lowering, Node};
use crate::java::class::Shape;

const CLASS_MODIFIERS: [&str; 10] =
    ["abstract", "global", "inherited", "private", "public", "sharing", "static", "virtual", "with", "without"];

impl<'t> Lowering<'t> {
    pub(super) fn apex_file(&mut self) {
        self.ir.module.open_imports.push(Import::Qualified("System".into()));
        let mut loose = Vec::new();
        for item in self.errors.open(self.root) {
            match item.kind() {
                Kind::Trigger => {
                    let block = item.field(Field::Body).and_then(|body| body.child(Kind::Block));
                    let items = block.map(|block| self.errors.open(block)).unwrap_or_default();
                    self.script(item.field(Field::Name), items);
                }
                kind if kind.declares_class() => drop(self.class_declaration(item)),
                _ => loose.push(item),
            }
        }
        if !loose.is_empty() {
            self.script(None, loose);
        }
    }

    /// Statements, and the methods and classes among them. Their class has no name, as a real one may have a trigger's.
    fn script(&mut self, name: Option<Node<'t>>, items: Vec<Node<'t>>) {
        let is_member = |kind: Kind| kind.declares_method() || kind.declares_class() || kind == Kind::FieldDeclaration;
        let (members, statements): (Vec<_>, Vec<_>) = items.into_iter().partition(|item| is_member(item.kind()));
        let class = self.ir.enter_class(None, Span::HIDDEN, Vec::new());
        self.class_members(Shape::plain(class), &members);
        self.enter_member(name.map(Node::name), name.map_or(Span::HIDDEN, Node::span), FunctionKind::Static);
        let body = self.statements(statements.into_iter());
        self.ir.leave_method(Some(body));
        self.ir.leave_class();
    }
}

/// Whether this is a `.cls` file that does not start as an Apex class does. LaTeX and Visual Basic have them too.
pub(super) fn is_foreign(path: &str, text: &str) -> bool {
    Path::new(path).extension().is_some_and(|extension| extension.eq_ignore_ascii_case("cls")) && !starts_class(text)
}

fn starts_class(mut text: &str) -> bool {
    loop {
        text = without_leading_comments(text);
        let (word, rest) = text.split_at(text.find(|next: char| !next.is_ascii_alphabetic()).unwrap_or(text.len()));
        let is_among = |keywords: &[&str]| keywords.iter().any(|keyword| word.eq_ignore_ascii_case(keyword));
        if !is_among(&CLASS_MODIFIERS) {
            return (text.starts_with('@') || is_among(&["class", "enum", "interface"])) && rest.contains('{');
        }
        text = rest;
    }
}

fn without_leading_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|next: char| next.is_whitespace() || next == '\u{feff}');
        text = match text.split_at_checked(2) {
            Some(("//", comment)) => comment.split_once(['\n', '\r']).unwrap_or_default().1,
            Some(("/*", comment)) => comment.split_once("*/").unwrap_or_default().1,
            _ => return text,
        };
    }
}
