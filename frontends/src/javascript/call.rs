//! Calls and `new`.

use starlang_dl_ir::{Argument, CallKind, Constant, Expr, ExprId};

use super::expression::unwrapped;
use super::{Field, Kind, Lowering, Node};

impl<'t> Lowering<'t> {
    /// A call whose callee is lowered already.
    pub(super) fn call(&mut self, node: Node<'t>, callee: ExprId) -> ExprId {
        if let Some(lowered) = self.function_method(node, callee) {
            return lowered;
        }
        // `a["b"]()` calls a method as `a.b()` does.
        let exprs = &mut self.ir.function().exprs;
        if let Expr::Index(object, key) = exprs[callee]
            && let Expr::Literal(Constant::Text(name)) = exprs[key]
        {
            exprs[callee] = Expr::Member(object, name);
        }
        let arguments = self.arguments(node);
        self.ir.call(CallKind::Plain, callee, arguments, node.span())
    }

    pub(super) fn arguments(&mut self, call: Node<'t>) -> Vec<Argument> {
        match call.field(Field::Arguments) {
            Some(template) if template.kind() == Kind::Template => self.tag_arguments(template),
            _ => written_arguments(call).map(|argument| self.argument(argument)).collect(),
        }
    }

    pub(super) fn argument(&mut self, node: Node<'t>) -> Argument {
        match node.kind() {
            Kind::Spread => Argument::Spread(self.required(node.first_part())),
            _ => Argument::Positional(self.expression(node)),
        }
    }

    pub(super) fn new_object(&mut self, node: Node<'t>) -> ExprId {
        if node.field(Field::Callee).is_some_and(|callee| self.is_global(unwrapped(callee), "Promise"))
            && let Some(executor) = written_arguments(node).next()
        {
            return self.promise(executor, node.span());
        }
        let callee = self.operand(node, Field::Callee);
        let arguments = self.arguments(node);
        self.ir.call(CallKind::New, callee, arguments, node.span())
    }
}

/// What stands between a call's parentheses.
pub(super) fn written_arguments(call: Node<'_>) -> impl Iterator<Item = Node<'_>> + Clone {
    call.fields(Field::Arguments).filter(|list| list.kind() != Kind::Template).flat_map(Node::parts)
}
