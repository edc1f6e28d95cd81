//! `switch`, on values and on types, and `select`.

use starlang_dl_ir::{Case, Expr, ExprId, Span, VariableId};

use super::{Field, Kind, Lowering, Node, listed};
use crate::builder::Jump;

impl<'t> Lowering<'t> {
    pub(super) fn switch(&mut self, node: Node<'t>) -> ExprId {
        let mut steps: Vec<_> = node.fields(Field::Initializer).map(|it| self.statement(it)).collect();
        let mut subject = node.field(Field::Value).map(|value| self.expression(value));
        let mut narrowed = None;
        if let Some(value) = subject.take_if(|_| node.kind() == Kind::TypeSwitch) {
            let (saved, step) = self.ir.save(value);
            steps.push(step);
            narrowed = node.field(Field::Alias).and_then(Node::first_part).map(|alias| (alias, saved));
        }
        self.ir.enter_target(Jump::Break);
        let arms = node.children().filter(|arm| matches!(arm.kind(), Kind::Case | Kind::Default));
        let case = |arm: Node<'t>| {
            let tests = match (node.kind(), arm.kind()) {
                (_, Kind::Default) => Box::default(),
                (Kind::Switch, _) if subject.is_some() => self.expressions(&listed(arm, Field::Value)).into(),
                (Kind::Switch, _) => listed(arm, Field::Value).into_iter().map(|it| self.condition(Some(it))).collect(),
                _ => [self.ir.unknown()].into(),
            };
            Case { tests, body: self.scoped(|this| this.arm(arm, narrowed)) }
        };
        let mut cases: Box<[_]> = arms.map(case).collect();
        // A `select` waits until one of its cases can run.
        if let Some(last) = cases.last_mut().filter(|_| node.kind() == Kind::Select && !node.has(Kind::Default)) {
            last.tests = Box::default();
        }
        let switch = self.ir.add(Expr::Switch(subject, cases), node.span());
        let switch = self.ir.leave_target(switch);
        self.ir.after(steps, switch)
    }

    /// In a switch on types, `narrowed` has the name that each arm declares, and the variable with its value.
    fn arm(&mut self, arm: Node<'t>, narrowed: Option<(Node<'t>, VariableId)>) -> ExprId {
        let mut steps: Vec<_> = arm.fields(Field::Communication).map(|it| self.statement(it)).collect();
        if let Some((name, subject)) = narrowed {
            let written =
                arm.field(Field::Type).filter(|ty| arm.fields(Field::Type).count() == 1 && ty.text() != "nil");
            let (ty, shape, value) = (self.written_type(written), self.shape_of_type(written), self.ir.read(subject));
            steps.push(self.define_variable(name, ty, shape, value, name.span()).1);
        }
        steps.push(self.block(arm));
        if arm.child(Kind::Statements).and_then(Node::last).is_none_or(|last| last.kind() != Kind::Fallthrough) {
            steps.push(self.ir.jump(Jump::Break, Span::HIDDEN));
        }
        self.ir.sequence(steps)
    }
}
