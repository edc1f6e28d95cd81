//! Aggregates, and `any`.

use starlang_dl_general::{Aggregate as Function, Kind};

use super::{Lowerer, Scope, Typed};
use crate::diagnostic::Diagnostic;
use crate::ql::Fallible;
use crate::ql::logic::{Aggregate, Condition, Conjunction, Term};
use crate::ql::names::Type;
use crate::ql::syntax::ast;
use crate::source::Span;

const ORDERED: [Kind; 4] = [Kind::Int, Kind::Float, Kind::String, Kind::Date];

/// The variables of an aggregate within their range.
struct Range<'a> {
    scope: Scope<'a>,
    variables: Vec<Typed>,
}

impl<'a> Lowerer<'a> {
    pub(super) fn aggregate(
        &mut self,
        syntax: &'a ast::Aggregate,
        span: Span,
        scope: &Scope<'a>,
        out: &mut Conjunction,
    ) -> Fallible<Typed> {
        let name = syntax.name.value.trim_start_matches("strict");
        check_form(name, syntax)?;
        if name == "any" {
            let range = self.range(syntax, scope, out)?;
            return self.value(syntax, &range, out);
        }
        let (mut range, mut each) = (Conjunction::default(), Conjunction::default());
        let mut inner = self.range(syntax, scope, &mut range)?;
        let value = match name {
            "count" if syntax.values.is_empty() => {
                Typed { term: Term::Constant(0.into()), ty: Type::Primitive(Kind::Int) }
            }
            _ => self.value(syntax, &inner, &mut each)?,
        };
        let label = syntax.values.first().and_then(|(_, label)| label.as_ref());
        inner.scope.variables.extend(label.map(|label| (label.value.as_str(), value)));
        let (function, ty) = self.function(name, value, syntax)?;
        let (mut entry, mut descending) = (Vec::new(), Vec::new());
        for (key, is_descending) in &syntax.order {
            let value = self.expr(key, &inner.scope, &mut each)?;
            entry.push(self.demand(value, &ORDERED, key.span, "`order by`")?.term);
            descending.push(*is_descending);
        }
        if entry.is_empty() && matches!(function, Function::Min | Function::Max | Function::Rank | Function::Concat) {
            entry.push(self.demand(value, &ORDERED, syntax.name.span, &format!("`{name}` without `order by`"))?.term);
            descending.push(false);
        }
        entry.push(value.term);

        let mut tuple: Vec<_> = inner.variables.iter().map(|variable| variable.term).collect();
        if tuple.is_empty() || !scope.context.has_monotonic_aggregates {
            range.append(std::mem::take(&mut each));
            tuple.extend(&entry);
        }
        let mut operand = |expr: Option<&'a ast::Expr>, default: Term, kind| match expr {
            Some(expr) => self.expr(expr, scope, out).and_then(|value| self.convert(value, kind, expr.span, out)),
            None => Ok(default),
        };
        let separator = operand(syntax.values.get(1).map(|(expr, _)| expr), Term::Constant("".into()), Kind::String)?;
        let rank = match &syntax.rank {
            Some(rank) if matches!(rank.value, ast::ExprKind::DontCare) => {
                self.temporary(Type::Primitive(Kind::Int), out).term
            }
            rank => operand(rank.as_ref(), Term::Constant(1.into()), Kind::Int)?,
        };
        let result = self.temporary(ty, out);
        let is_strict = name != syntax.name.value || !matches!(name, "concat" | "count" | "sum");
        let outputs = [result.term, rank];
        let aggregate = Aggregate { function, is_strict, range, tuple, each, entry, descending, separator, outputs };
        out.push(span, Condition::Aggregate(Box::new(aggregate)));
        Ok(result)
    }

    fn range(&mut self, syntax: &'a ast::Aggregate, scope: &Scope<'a>, out: &mut Conjunction) -> Fallible<Range<'a>> {
        let inner = self.declare(&syntax.variables, scope, out)?;
        syntax.range.iter().try_for_each(|formula| self.formula(formula, &inner, out))?;
        let variables = inner.variables[scope.variables.len()..].iter().map(|&(_, variable)| variable).collect();
        Ok(Range { scope: inner, variables })
    }

    /// The expression, which may be left out where it would be the only variable.
    fn value(&mut self, syntax: &'a ast::Aggregate, range: &Range<'a>, out: &mut Conjunction) -> Fallible<Typed> {
        match (syntax.values.first(), &range.variables[..]) {
            (Some((expr, _)), _) => self.expr(expr, &range.scope, out),
            (None, &[only]) => Ok(only),
            (None, _) => {
                let error = Diagnostic::new(format!("this `{}` needs an expression", syntax.name.value));
                Err(error
                    .at(syntax.name.span, "has not just one variable")
                    .help("add `| expression` after the formula"))
            }
        }
    }

    /// What `name` computes, and the type of its result.
    fn function(&self, name: &str, value: Typed, syntax: &ast::Aggregate) -> Fallible<(Function, Type)> {
        let demand = |kinds| self.demand(value, kinds, syntax.name.span, &format!("`{name}`")).map(|it| self.kind(it));
        Ok(match name {
            "count" => (Function::Count, Type::Primitive(Kind::Int)),
            "sum" => demand(&[Kind::Int, Kind::Float]).map(|kind| (Function::Sum(kind), Type::Primitive(kind)))?,
            "avg" => demand(&[Kind::Int, Kind::Float]).map(|_| (Function::Average, Type::Primitive(Kind::Float)))?,
            "concat" => (Function::Concat, Type::Primitive(demand(&[Kind::String])?)),
            "min" => (Function::Min, value.ty),
            "max" => (Function::Max, value.ty),
            "rank" => (Function::Rank, value.ty),
            _ => (Function::Unique, value.ty),
        })
    }

    fn demand(&self, value: Typed, kinds: &[Kind], span: Span, user: &str) -> Fallible<Typed> {
        if kinds.contains(&self.kind(value)) {
            return Ok(value);
        }
        let wanted: Vec<_> = kinds.iter().map(|kind| kind.name()).collect();
        let error = Diagnostic::new(format!("{user} does not apply to `{}`", self.hierarchy.type_name(value.ty)));
        Err(error.at(span, "incompatible type").help(format!("give it a value of type {}", wanted.join(" or "))))
    }
}

fn check_form(name: &str, syntax: &ast::Aggregate) -> Fallible<()> {
    let refuse =
        |span, what| Err(Diagnostic::new(format!("`{name}` takes no {what}")).at(span, "here").help("remove it"));
    match (syntax.values.get(1 + usize::from(name == "concat")), syntax.order.first()) {
        (Some((extra, _)), _) => refuse(extra.span, "further expression"),
        (_, Some((key, _))) if !matches!(name, "concat" | "max" | "min" | "rank") => refuse(key.span, "`order by`"),
        _ => Ok(()),
    }
}
