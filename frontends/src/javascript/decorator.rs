//! Decorators, which are annotations of what they stand before.

use starlang_dl_ir::{Annotation, Argument, CallKind, ClassId, Expr, ExprId, Span};

use super::expression::unwrapped;
use super::function::parameters;
use super::scope::dotted;
use super::{Field, Kind, Lowering, Node};

impl<'t> Lowering<'t> {
    pub(super) fn annotations(&mut self, decorators: impl Iterator<Item = Node<'t>>) -> Vec<Annotation> {
        let annotation = |decorator: Node<'t>| {
            let written = unwrapped(decorator.first_part()?);
            let parts = dotted(written.field(Field::Callee).unwrap_or(written))?;
            Some(Annotation { path: self.path(&parts), span: decorator.span() })
        };
        decorators.filter_map(annotation).collect()
    }

    /// Hands a class to a decorator that is a plain name, for what that may do to it.
    pub(super) fn decorate(&mut self, class: ClassId, decorator: Node<'t>) -> Option<ExprId> {
        let name = decorator.first_part().filter(|&written| dotted(written).is_some())?;
        let (callee, class) = (self.expression(name), self.ir.hidden(Expr::Class(class)));
        Some(self.ir.call(CallKind::Decorate, callee, vec![Argument::Positional(class)], Span::HIDDEN))
    }

    /// Evaluates the calls among the decorators of `owner` and of its parameters, since annotations keep no arguments.
    pub(super) fn decorator_calls(&mut self, owner: Node<'t>, steps: &mut Vec<ExprId>) {
        let decorators = [owner].into_iter().chain(parameters(owner)).flat_map(|it| it.children_of(Kind::Decorator));
        let calls = decorators.filter_map(Node::first_part).filter(|&written| dotted(written).is_none());
        steps.extend(calls.map(|call| self.expression(call)));
    }
}
