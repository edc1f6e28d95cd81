//! `goto`, which never leads into a block.
//!
//! A jump forwards leaves the statements before its label. A jump backwards goes round a loop over the whole list, and
//! from its start forwards.

use starlang_dl_ir::{Constant, Expr, ExprId, Span};

use super::survey::Sight;
use super::{Field, Kind, Lowering, Node};
use crate::builder::Jump;

/// Not the target of `break label`, which leads past the labeled statement.
fn jump_to(label: Node) -> Jump {
    Jump::BreakTo(format!("goto {}", label.text()).into())
}

impl<'t> Lowering<'t> {
    pub(super) fn goto(&mut self, node: Node<'t>) -> ExprId {
        let jump = node.first().map(|label| self.ir.jump(jump_to(label), node.span()));
        self.ir.or_unknown(jump)
    }

    pub(super) fn statement_list(&mut self, list: Node<'t>) -> ExprId {
        let labels: Vec<_> = list.children().filter_map(|node| self.jumped_to(node, list.span())).collect();
        let is_behind = |label: &&Node<'t>| {
            self.survey.has(Sight::Goto(label.text()), Span { start: label.span().end, end: list.span().end })
        };
        let behind: Vec<_> = labels.iter().filter(is_behind).copied().collect();
        if behind.is_empty() {
            return self.skippable(list, &labels, |_| Vec::new());
        }
        let first_round = self.ir.hidden(Expr::Literal(Constant::Boolean(false)));
        let (is_repeat, start) = self.ir.save(first_round);
        let finish = Jump::BreakTo("goto".into());
        self.ir.enter_target(finish);
        behind.iter().for_each(|&label| self.ir.enter_target(jump_to(label)));
        let body = self.skippable(list, &labels, |this| {
            let mut jumps = behind.iter().map(|&label| (this.ir.unknown(), this.ir.jump(jump_to(label), Span::HIDDEN)));
            let (last, arms) = (jumps.next().map(|(_, jump)| jump), jumps.collect::<Vec<_>>());
            let (test, then) = (this.ir.read(is_repeat), this.ir.if_chain(&arms, last, Span::HIDDEN));
            vec![this.ir.hidden(Expr::If { test, then, otherwise: None })]
        });
        let round = [body, self.ir.jump(finish, Span::HIDDEN)];
        let round = self.ir.sequence(round);
        let round = behind.iter().fold(round, |round, _| self.ir.leave_target(round));
        let later_round = self.ir.hidden(Expr::Literal(Constant::Boolean(true)));
        let round = [round, self.ir.store(is_repeat, later_round)];
        let round = self.ir.sequence(round);
        let repeated = self.ir.hidden(Expr::Loop(round));
        let repeated = self.ir.leave_target(repeated);
        self.ir.sequence([start, repeated])
    }

    /// The label of a statement, if a `goto` within the span names it.
    fn jumped_to(&self, statement: Node<'t>, within: Span) -> Option<Node<'t>> {
        let label = (statement.kind() == Kind::Labeled).then(|| statement.field(Field::Label))??;
        self.survey.has(Sight::Goto(label.text()), within).then_some(label)
    }

    /// Lowers `start` and then the statements, any of which may jump forwards to one of the labels.
    fn skippable(&mut self, list: Node<'t>, labels: &[Node], start: impl FnOnce(&mut Self) -> Vec<ExprId>) -> ExprId {
        labels.iter().rev().for_each(|&label| self.ir.enter_target(jump_to(label)));
        let mut steps = start(self);
        for node in list.children() {
            if self.jumped_to(node, list.span()).is_some() {
                let skipped = self.ir.sequence(steps);
                steps = vec![self.ir.leave_target(skipped)];
            }
            steps.push(self.statement(node));
        }
        self.ir.sequence(steps)
    }
}
