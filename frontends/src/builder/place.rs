//! Assignments, among them those that read their target first.

use starlang_dl_ir::{BinaryOp, Constant, Expr, ExprId, Span};

use super::Builder;

impl Builder {
    /// `target = value`. Where broken code assigns to something else than a place, both sides are only evaluated.
    pub(crate) fn assign(&mut self, target: ExprId, value: ExprId, span: Span) -> ExprId {
        match self.function().exprs[target] {
            Expr::Variable(_) | Expr::Free(_) | Expr::Member(..) | Expr::Index(..) => {
                self.add(Expr::Assign { target, value }, span)
            }
            _ => self.sequence([target, value]),
        }
    }

    /// `place op= operand`.
    pub(crate) fn compound_assign(&mut self, place: ExprId, op: BinaryOp, operand: ExprId, span: Span) -> ExprId {
        let mut steps = Vec::new();
        let (old, target) = self.split_place(place, &mut steps);
        let new = self.binary(old, [(op, operand)], span);
        let assignment = self.assign(target, new, span);
        self.after(steps, assignment)
    }

    /// `++place` or `--place`.
    pub(crate) fn step(&mut self, place: ExprId, op: BinaryOp, span: Span) -> ExprId {
        let one = self.hidden(Expr::Literal(Constant::Integer(1)));
        self.compound_assign(place, op, one, span)
    }

    /// `place++` or `place--`, which has the old value.
    pub(crate) fn step_after(&mut self, place: ExprId, op: BinaryOp, span: Span) -> ExprId {
        let mut steps = Vec::new();
        let (old, target) = self.split_place(place, &mut steps);
        let (saved, old) = self.save(old);
        let one = self.hidden(Expr::Literal(Constant::Integer(1)));
        let new = self.binary(old, [(op, one)], span);
        steps.push(self.assign(target, new, span));
        let result = self.add(Expr::Variable(saved), span);
        self.after(steps, result)
    }

    /// Two expressions for one place: one to read and one to assign. What must run once is added to `steps`.
    pub(crate) fn split_place(&mut self, place: ExprId, steps: &mut Vec<ExprId>) -> (ExprId, ExprId) {
        let span = self.function().spans[place];
        let (read, written) = match self.function().exprs[place] {
            Expr::Member(object, name) => {
                let (object, again) = self.twice(object, steps);
                (Expr::Member(object, name), Expr::Member(again, name))
            }
            Expr::Index(object, key) => {
                let (object, object_again) = self.twice(object, steps);
                let (key, key_again) = self.twice(key, steps);
                (Expr::Index(object, key), Expr::Index(object_again, key_again))
            }
            _ => {
                let (read, written) = self.twice(place, steps);
                self.function().spans[written] = span;
                return (read, written);
            }
        };
        self.function().exprs[place] = Expr::Unknown;
        self.function().spans[place] = Span::HIDDEN;
        (self.add(read, span), self.add(written, span))
    }

    /// Two expressions with the value of `value`, which runs once.
    fn twice(&mut self, value: ExprId, steps: &mut Vec<ExprId>) -> (ExprId, ExprId) {
        if let Some(copy) = self.copy_path(value) {
            return (value, copy);
        }
        let (saved, step) = self.save(value);
        steps.push(step);
        (self.read(saved), self.read(saved))
    }

    /// A hidden copy of a literal or a dotted name. These are not saved in a temporary, as they may name a class.
    fn copy_path(&mut self, value: ExprId) -> Option<ExprId> {
        let copy = match self.function().exprs[value] {
            Expr::Member(object, name) => Expr::Member(self.copy_path(object)?, name),
            ref leaf @ (Expr::Literal(_) | Expr::Variable(_) | Expr::Free(_) | Expr::Super(_)) => leaf.clone(),
            _ => return None,
        };
        Some(self.hidden(copy))
    }
}
