//! The statements that `break`, `continue` and their kin leave.

use starlang_dl_ir::{Expr, ExprId, Label, Name, Span};

use super::Builder;

/// A way to leave a statement.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Jump {
    Break,
    Continue,
    /// `break name`.
    BreakTo(Name),
    /// Leaves a construct that the front end spells out itself, such as a `switch` that has a value.
    Finish,
}

/// The open jump targets of one function, the innermost last.
#[derive(Default)]
pub(super) struct Targets {
    /// A target gets its label from the first jump to it.
    open: Vec<(Jump, Option<Label>)>,
    label_count: usize,
}

impl Targets {
    pub(super) fn new_label(&mut self) -> Label {
        self.label_count += 1;
        Label::new(self.label_count - 1)
    }

    fn innermost(&self, jump: Jump) -> Option<usize> {
        self.open.iter().rposition(|&(target, _)| target == jump)
    }

    fn label(&mut self, index: usize) -> Label {
        let label = self.open[index].1.unwrap_or_else(|| self.new_label());
        self.open[index].1 = Some(label);
        label
    }
}

impl Builder {
    /// Starts code that `jump` leaves.
    pub(crate) fn enter_target(&mut self, jump: Jump) {
        self.frame.targets.open.push((jump, None));
    }

    /// Ends the target that was entered last, and labels its code if anything jumps out of it.
    pub(crate) fn leave_target(&mut self, body: ExprId) -> ExprId {
        match self.frame.targets.open.pop() {
            Some((_, Some(label))) => self.hidden(Expr::Labeled(label, body)),
            _ => body,
        }
    }

    /// Leaves the innermost target of `jump`. With none, which only broken code has, it does nothing.
    pub(crate) fn jump(&mut self, jump: Jump, span: Span) -> ExprId {
        self.exit(self.frame.targets.innermost(jump), span)
    }

    /// `continue name`: goes on with the outermost loop inside that label.
    pub(crate) fn continue_to(&mut self, name: Name, span: Span) -> ExprId {
        let targets = &self.frame.targets;
        let is_loop = |&index: &usize| targets.open[index].0 == Jump::Continue;
        let index = targets.innermost(Jump::BreakTo(name)).and_then(|label| (label..targets.open.len()).find(is_loop));
        self.exit(index, span)
    }

    fn exit(&mut self, target: Option<usize>, span: Span) -> ExprId {
        let exit = target.map_or(Expr::Unknown, |index| Expr::Exit(self.frame.targets.label(index)));
        self.add(exit, span)
    }
}
