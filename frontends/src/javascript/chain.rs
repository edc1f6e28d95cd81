//! Chains of members, indexes and calls.
//!
//! `a?.b` is lowered as `a.b`. The two differ only where `a` is null, and nothing flows from there.

use starlang_dl_ir::{Expr, ExprId};

use super::expression::unwrapped;
use super::{Field, Kind, Lowering, Node, literal};

/// A longer chain is broken up with temporaries, so that it stays within the limit on depth.
const MAX_CHAIN: usize = 128;

impl<'t> Lowering<'t> {
    /// Lowers a whole chain such as `a.b()[c].d` without recursing along it.
    pub(super) fn chain(&mut self, node: Node<'t>) -> ExprId {
        let (mut links, mut next) = (Vec::new(), node);
        let mut value = loop {
            if let Some(head) = self.special_head(next) {
                break self.ir.add(head, next.span());
            }
            if !matches!(next.kind(), Kind::Member | Kind::Index | Kind::Call) {
                break self.expression(next);
            }
            links.push(next);
            match next.field(Field::Object).or_else(|| next.field(Field::Callee)) {
                Some(earlier) => next = unwrapped(earlier),
                None => break self.ir.unknown(),
            }
        };
        let (mut steps, mut length) = (Vec::new(), 0);
        for link in links.into_iter().rev() {
            length += 1;
            // A callee stays with its receiver for as long as it can.
            if length > MAX_CHAIN && (link.kind() != Kind::Call || length > MAX_CHAIN + 1) {
                let (saved, step) = self.ir.save(value);
                steps.push(step);
                (value, length) = (self.ir.read(saved), 0);
            }
            value = self.link(link, value);
        }
        self.ir.value_after(steps, value, node.span())
    }

    fn link(&mut self, link: Node<'t>, earlier: ExprId) -> ExprId {
        let expr = match link.kind() {
            Kind::Call => return self.call(link, earlier),
            Kind::Member => Expr::Member(earlier, link.field(Field::Name).map(Node::name).unwrap_or_default()),
            _ => Expr::Index(earlier, self.operand(link, Field::Index)),
        };
        self.ir.add(expr, link.span())
    }

    /// The meaning of `require("m")`, `import("m")`, `module.exports` and `globalThis.name`.
    fn special_head(&mut self, node: Node<'t>) -> Option<Expr> {
        match node.kind() {
            // A variable named `require` is one that a loader has handed over.
            Kind::Call if matches!(node.field(Field::Callee)?.text(), "require" | "import") => {
                let mut arguments = node.field(Field::Arguments)?.parts();
                let specifier = literal::text(arguments.next()?)?;
                Some(Expr::Import(self.import_of(specifier)))
            }
            Kind::Member if self.is_module_exports(node) => Some(Expr::Variable(self.exports_object())),
            Kind::Member => {
                let object = unwrapped(node.field(Field::Object)?);
                let is_global = self.is_global(object, "globalThis") || self.is_global(object, "global");
                node.field(Field::Name).filter(|_| is_global).map(|name| Expr::Free(name.name()))
            }
            _ => None,
        }
    }
}
