//! Formulas.

use starlang_dl_general::Kind;

use super::{Lowerer, Scope};
use crate::diagnostic::Diagnostic;
use crate::ql::Fallible;
use crate::ql::logic::{Condition, Conjunction};
use crate::ql::syntax::ast::{Expr, ExprKind, Quantifier, Variable};
use crate::source::Span;

impl<'a> Lowerer<'a> {
    /// Adds `formula` to `out`.
    pub(super) fn formula(&mut self, formula: &'a Expr, scope: &Scope<'a>, out: &mut Conjunction) -> Fallible<()> {
        let span = formula.span;
        self.count_formula(span)?;
        match &formula.value {
            ExprKind::And(all) => all.iter().try_for_each(|operand| self.formula(operand, scope, out))?,
            ExprKind::Or(any) => {
                let branches = any.iter().map(|operand| self.apart(operand, scope)).collect::<Fallible<_>>()?;
                out.push(span, Condition::Or(branches));
            }
            ExprKind::Not(operand) => out.push(span, Condition::Not(self.apart(operand, scope)?)),
            ExprKind::If(parts) => {
                let [test, then, otherwise] = &**parts;
                let mut passed = self.apart(test, scope)?;
                let mut failed = Conjunction::of(test.span.wrap(Condition::Not(self.apart(test, scope)?)));
                self.formula(then, scope, &mut passed)?;
                self.formula(otherwise, scope, &mut failed)?;
                out.push(span, Condition::Or(vec![passed, failed]));
            }
            ExprKind::Quantified(quantifier, variables, formulas) => {
                self.quantified(*quantifier, variables, formulas, span, scope, out)?;
            }
            ExprKind::HasValue(expr) => _ = self.expr(expr, scope, out)?,
            ExprKind::Equal { left, right, is_negated } => {
                let (left, right) = (self.expr(left, scope, out)?, self.expr(right, scope, out)?);
                let kind = if self.kind(right) == Kind::Float && self.kind(left) == Kind::Int {
                    Kind::Float
                } else {
                    self.kind(left)
                };
                let equal =
                    Condition::Equal([self.convert(left, kind, span, out)?, self.convert(right, kind, span, out)?]);
                out.push(span, if *is_negated { Condition::Not(Conjunction::of(span.wrap(equal))) } else { equal });
            }
            ExprKind::InstanceOf(expr, ty) => _ = self.cast(ty, expr, scope, out)?,
            ExprKind::Operator(operator @ ("<" | "<=" | ">" | ">="), operands) => {
                let operands = self.exprs(operands, scope, out)?;
                self.builtin(&span.wrap(*operator), &operands, out)?;
            }
            ExprKind::Call(call) => {
                if self.call(call, span, scope, out)?.is_some() {
                    let error =
                        Diagnostic::new(format!("`{}` has a result, so its call is no formula", call.path.name.value));
                    return Err(error.at(span, "an expression").help("compare it with `=`, or wrap it in `exists(…)`"));
                }
            }
            _ => {
                let error = Diagnostic::new("expected a formula").at(span, "this is an expression");
                return Err(
                    error.help("compare it with `=`; what always holds is `any()`, and what never does `none()`")
                );
            }
        }
        Ok(())
    }

    /// `formula` as a conjunction of its own.
    fn apart(&mut self, formula: &'a Expr, scope: &Scope<'a>) -> Fallible<Conjunction> {
        let mut conjunction = Conjunction::default();
        self.formula(formula, scope, &mut conjunction).map(|()| conjunction)
    }

    fn quantified(
        &mut self,
        quantifier: Quantifier,
        variables: &'a [Variable],
        formulas: &'a [Expr],
        span: Span,
        scope: &Scope<'a>,
        out: &mut Conjunction,
    ) -> Fallible<()> {
        let (claim, range) = match formulas.split_last() {
            Some((claim, range)) if quantifier != Quantifier::Exists => (Some(claim), range),
            _ => (None, formulas),
        };
        if let Some(claim) = claim {
            let mut exception = Conjunction::default();
            let inner = self.declare(variables, scope, &mut exception)?;
            range.iter().try_for_each(|formula| self.formula(formula, &inner, &mut exception))?;
            exception.push(claim.span, Condition::Not(self.apart(claim, &inner)?));
            out.push(span, Condition::Not(exception));
        }
        if quantifier != Quantifier::Forall {
            let inner = self.declare(variables, scope, out)?;
            range.iter().try_for_each(|formula| self.formula(formula, &inner, out))?;
        }
        Ok(())
    }
}
