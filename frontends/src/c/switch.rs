//! `switch`.

use starlang_dl_ir::{Case, Expr, ExprId};

use super::statement::branches;
use super::{Field, Kind, Lowering, Node};
use crate::builder::{Descent, Jump};

/// A case, or `None` for what comes before the first, with the statements up to the next.
type Arm<'t> = (Option<Node<'t>>, Vec<Node<'t>>);

impl<'t> Lowering<'t> {
    pub(super) fn switch(&mut self, node: Node<'t>) -> ExprId {
        let subject = self.operand(node, Field::Condition);
        let mut arms = vec![(None, Vec::new())];
        node.fields(Field::Body).for_each(|body| self.gather_arms(body, &mut arms));
        self.ir.enter_target(Jump::Break);
        let mut cases = Vec::new();
        for (case, statements) in arms.into_iter().filter(|(case, statements)| case.is_some() || !statements.is_empty())
        {
            let tests = match case {
                Some(case) => case.fields(Field::Value).map(|value| self.expression(value)).collect(),
                // These declare variables, or an error or a macro has cut them off from their label.
                None => [self.ir.unknown()].into(),
            };
            cases.push(Case { tests, body: self.statements(statements.into_iter()) });
        }
        let switch = self.ir.add(Expr::Switch(Some(subject), cases.into()), node.span());
        self.ir.leave_target(switch)
    }

    /// A directive ends a case in the grammar, so what follows one is added to the case before it.
    fn gather_arms(&mut self, list: Node<'t>, arms: &mut Vec<Arm<'t>>) {
        for node in self.contents(list) {
            if node.kind() == Kind::Case {
                arms.push((Some(node), self.contents(node)));
            } else if node.kind() == Kind::Conditional && branches(node).any(|branch| branch.has(Kind::Case)) {
                self.nested(|this| branches(node).for_each(|branch| this.gather_arms(branch, arms)));
            } else if let Some((_, statements)) = arms.last_mut() {
                statements.push(node);
            }
        }
    }
}
