//! Turns a test of a node's name against a constant into a Codesearch literal.

use regex_syntax::hir::{Capture, Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Repetition};
use starlang_dl_general::builtin::pattern::like_to_regex;
use starlang_dl_general::{Kind, Property};

use super::Simplifier;
use crate::check::check_pattern;
use crate::normal::Literal;
use crate::ql::Fallible;
use crate::ql::check::regex;
use crate::ql::logic::{Condition, Conjunction, Given, PredicateId, Term, VariableId};
use crate::source::{Span, Spanned};

impl Simplifier<'_> {
    /// Whether the labels are those with no dot, if `callee` gives labels at all.
    fn is_simple(&self, callee: PredicateId) -> Option<bool> {
        match self.logic[callee].given {
            Some(Given::Property(Property::Label)) => Some(false),
            Some(Given::Property(Property::SimpleLabel)) => Some(true),
            _ => None,
        }
    }

    fn literal(&mut self, literal: Literal, node: Term, span: Span) -> Spanned<Condition> {
        span.wrap(Condition::Call(self.logic.given(Given::Literal(literal), &[Kind::Node], span), vec![node]))
    }

    /// What a call comes to, if it asks for a constant label.
    pub(super) fn label(&mut self, callee: PredicateId, arguments: &[Term], span: Span) -> Option<Conjunction> {
        let (is_simple, text) = (self.is_simple(callee)?, arguments[1].constant()?.string());
        Some(Conjunction::of(if is_simple && text.contains('.') {
            span.wrap(Condition::FALSE)
        } else if text.starts_with("global::") {
            // As a text, it would lose that prefix.
            self.literal(Literal::Regex(regex_syntax::escape(text)), arguments[0], span)
        } else {
            self.literal(Literal::Text(text.to_owned()), arguments[0], span)
        }))
    }

    /// What `conditions` come to, if they only say that `local` is a label that fits a constant pattern.
    pub(super) fn pattern(
        &mut self,
        local: VariableId,
        conditions: &[&Spanned<Condition>],
    ) -> Fallible<Option<Spanned<Condition>>> {
        let &[first, second] = conditions else { return Ok(None) };
        for (label, test) in [(first, second), (second, first)] {
            if let (Condition::Call(callee, arguments), Condition::Builtin(builtin, operands)) =
                (&label.value, &test.value)
                && let Some(is_simple) = self.is_simple(*callee)
                && let ("matches" | "regexpMatch", &[subject, Term::Constant(pattern)]) = (builtin.name, &operands[..])
                && subject == Term::Variable(local)
            {
                let mut regex = if builtin.name == "matches" {
                    like_to_regex(pattern.string())
                } else {
                    regex(pattern, test.span)?
                };
                let tree = check_pattern(&regex, test.span)?;
                if is_simple {
                    regex = without_dots(tree).to_string();
                }
                return Ok(Some(self.literal(Literal::Regex(regex), arguments[0], test.span)));
            }
        }
        Ok(None)
    }
}

/// Matches those texts of `tree` that have no dot.
fn without_dots(tree: Hir) -> Hir {
    let each = |trees: Vec<Hir>| trees.into_iter().map(without_dots).collect();
    match tree.into_kind() {
        HirKind::Empty => Hir::empty(),
        HirKind::Look(look) => Hir::look(look),
        HirKind::Literal(literal) if literal.0.contains(&b'.') => Hir::fail(),
        HirKind::Literal(literal) => Hir::literal(literal.0),
        HirKind::Class(class) => {
            let mut class = match class {
                Class::Unicode(class) => class,
                Class::Bytes(class) => class.to_unicode_class().unwrap_or_else(ClassUnicode::empty),
            };
            class.difference(&ClassUnicode::new([ClassUnicodeRange::new('.', '.')]));
            Hir::class(Class::Unicode(class))
        }
        HirKind::Repetition(it) => Hir::repetition(Repetition { sub: Box::new(without_dots(*it.sub)), ..it }),
        HirKind::Capture(it) => Hir::capture(Capture { sub: Box::new(without_dots(*it.sub)), ..it }),
        HirKind::Concat(trees) => Hir::concat(each(trees)),
        HirKind::Alternation(trees) => Hir::alternation(each(trees)),
    }
}
