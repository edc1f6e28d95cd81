//! `try`, `raise` and `with`.

use starlang_dl_ir::{CallKind, Catch, Expr, ExprId, Span, VariableId};

use super::tree::{alias, first_part, parts, unwrapped};
use super::{Field, Kind, Lowering, Node};
use crate::builder::Jump;

impl<'t> Lowering<'t> {
    pub(super) fn try_statement(&mut self, node: Node<'t>) -> ExprId {
        let body = self.block(node.field(Field::Body));
        let mut catches: Box<[_]> = node.children_of(Kind::Except).map(|clause| self.handler(clause)).collect();
        let (otherwise, finally) = (self.clause(node, Kind::Else), self.clause(node, Kind::Finally));
        let Some(otherwise) = otherwise else { return self.ir.add(Expr::Try { body, catches, finally }, node.span()) };

        // The handlers do not guard `else`, and they skip it.
        self.ir.enter_target(Jump::Finish);
        for catch in &mut catches {
            let steps = [catch.body, self.ir.jump(Jump::Finish, Span::HIDDEN)];
            catch.body = self.ir.sequence(steps);
        }
        let steps = [self.ir.add(Expr::Try { body, catches, finally: None }, node.span()), otherwise];
        let body = self.ir.sequence(steps);
        let body = self.ir.leave_target(body);
        if finally.is_some() { self.ir.hidden(Expr::Try { body, catches: Box::default(), finally }) } else { body }
    }

    fn handler(&mut self, clause: Node<'t>) -> Catch {
        let exception = self.ir.temporary();
        let mut steps: Vec<_> = clause.fields(Field::Value).map(|class| self.expression(class)).collect();
        if let Some(name) = clause.field(Field::Alias).or_else(|| alias(clause.field(Field::Value)?)) {
            let value = self.ir.read(exception);
            steps.push(self.assign_to(Some(name), value));
        }
        let outer = self.context.handled.replace(exception);
        let body = self.block(clause.child(Kind::Block));
        self.context.handled = outer;
        Catch { target: Some(self.ir.read(exception)), body: self.ir.after(steps, body) }
    }

    pub(super) fn raise(&mut self, node: Node<'t>) -> ExprId {
        let cause = node.fields(Field::Cause).map(|cause| self.expression(cause)).collect();
        let exception = match (first_part(node), self.context.handled) {
            (None, Some(handled)) => self.ir.read(handled),
            (written, _) => self.optional(written),
        };
        let throw = self.ir.add(Expr::Throw(exception), node.span());
        self.ir.after(cause, throw)
    }

    pub(super) fn with_statement(&mut self, node: Node<'t>) -> ExprId {
        let enter = if node.text().starts_with("async") { "__aenter__" } else { "__enter__" };
        let items = node.child(Kind::WithClause).into_iter().flat_map(parts).flat_map(|item| {
            // The grammar may take a list of items in parentheses for a tuple.
            let list = Some(unwrapped(item)).filter(|inner| inner.kind() == Kind::Sequence);
            list.into_iter().flat_map(parts).chain(list.is_none().then_some(item))
        });
        let opened: Vec<_> = items.map(|item| (self.open_resource(item, enter), item.span())).collect();
        let body = self.block(node.field(Field::Body));
        opened.into_iter().rfold(body, |body, ((resource, start), span)| {
            let guarded = self.ir.closing(body, resource, "close".into(), span);
            self.ir.sequence([start, guarded])
        })
    }

    /// Gives the variable that holds the resource, and the code that opens it.
    fn open_resource(&mut self, item: Node<'t>, enter: &str) -> (VariableId, ExprId) {
        let value = self.expression(item);
        let (resource, start) = self.ir.save(value);
        let Some(target) = alias(item) else { return (resource, start) };
        let manager = first_part(unwrapped(item)).map(unwrapped);
        let entered = self.entered(resource, manager.and_then(|call| call.field(Field::Function)), enter);
        let steps = [start, self.assign_to(Some(target), entered)];
        (resource, self.ir.sequence(steps))
    }

    /// What `as` binds. Most managers give themselves, and only those in the program show whether they do.
    fn entered(&mut self, resource: VariableId, maker: Option<Node<'t>>, enter: &str) -> ExprId {
        if maker.is_some_and(|maker| self.is_free(maker) && maker.text() == "open") {
            return self.ir.read(resource);
        }
        let receiver = self.ir.read(resource);
        let callee = self.ir.hidden(Expr::Member(receiver, enter.into()));
        let result = self.ir.call(CallKind::Plain, callee, Vec::new(), Span::HIDDEN);
        if maker.and_then(|class| self.outline(class)).is_some_and(|outline| outline.is_manager) {
            return result;
        }
        let (test, itself) = (self.ir.unknown(), self.ir.read(resource));
        self.ir.hidden(Expr::If { test, then: itself, otherwise: Some(result) })
    }
}
