//! Expressions. Each becomes a term, and conditions that relate it to those of its parts.

use starlang_dl_general::Kind;

use super::{Lowerer, Scope, Typed};
use crate::diagnostic::{Diagnostic, nearest};
use crate::ql::logic::{Condition, Conjunction, Term};
use crate::ql::names::Type;
use crate::ql::syntax::ast::{Expr, ExprKind, Path};
use crate::ql::{Fallible, builtins};
use crate::source::{Span, Spanned};

impl<'a> Lowerer<'a> {
    pub(super) fn exprs(
        &mut self,
        exprs: &'a [Expr],
        scope: &Scope<'a>,
        out: &mut Conjunction,
    ) -> Fallible<Vec<Typed>> {
        exprs.iter().map(|expr| self.expr(expr, scope, out)).collect()
    }

    pub(super) fn expr(&mut self, expr: &'a Expr, scope: &Scope<'a>, out: &mut Conjunction) -> Fallible<Typed> {
        let span = expr.span;
        let misplaced = |what: &str, help: &str| Diagnostic::new("expected an expression").at(span, what).help(help);
        let value = match &expr.value {
            ExprKind::Literal(value) => Some(Typed { term: Term::Constant(*value), ty: Type::Primitive(value.kind()) }),
            ExprKind::Variable(name) => Some(self.variable(&span.wrap(name), scope)?),
            ExprKind::Call(call) => self.call(call, span, scope, out)?,
            ExprKind::Cast(ty, operand) => Some(self.cast(ty, operand, scope, out)?),
            ExprKind::Set(elements) => Some(self.set(elements, span, scope, out)?),
            ExprKind::Aggregate(aggregate) => Some(self.aggregate(aggregate, span, scope, out)?),
            ExprKind::Operator(operator, operands) => {
                let mut operands = self.exprs(operands, scope, out)?;
                if *operator == "+" && operands.iter().any(|&operand| self.kind(operand) == Kind::String) {
                    let text = |operand| self.text(operand, span, scope, out);
                    operands = operands.into_iter().map(text).collect::<Fallible<_>>()?;
                }
                self.builtin(&span.wrap(*operator), &operands, out)?
            }
            ExprKind::DontCare => return Err(misplaced("`_` stands only for an argument", "declare a variable")),
            ExprKind::Super(_) => return Err(misplaced("`super` only receives a call", "write `this`")),
            _ => None,
        };
        value.ok_or_else(|| {
            misplaced("this is a formula, and has no value", "move it to `where`, or join it with `and`")
        })
    }

    pub(super) fn variable(&self, name: &Spanned<&String>, scope: &Scope<'a>) -> Fallible<Typed> {
        let fields = scope.context.class.iter().flat_map(|&class| self.hierarchy[class].fields.values());
        if fields.filter(|field| field.preamble.has("deprecated")).any(|field| field.name.value == *name.value) {
            self.names.deprecated.borrow_mut().insert(name.span, name.value.clone());
        }
        scope.get(name.value).ok_or_else(|| {
            let error = Diagnostic::new(format!("unknown variable `{}`", name.value)).at(name.span, "not declared");
            error.help(match (name.value.as_str(), nearest(name.value, scope.variables.iter().map(|it| it.0))) {
                ("this", _) => "only a class has `this`".to_owned(),
                ("result", _) => "only a predicate that is declared with a type has a `result`".to_owned(),
                (_, Some(other)) => format!("did you mean `{other}`?"),
                (_, None) => "declare it, with its type, in `from` or `exists`".to_owned(),
            })
        })
    }

    /// `value` as one of `kind`. Only numbers convert, and only where the value stays the same.
    pub(super) fn convert(&mut self, value: Typed, kind: Kind, span: Span, out: &mut Conjunction) -> Fallible<Term> {
        let is_widening = match (self.kind(value), kind, value.term) {
            (found, ..) if found == kind => return Ok(value.term),
            (Kind::Int, Kind::Float, Term::Constant(number)) => return Ok(Term::Constant(number.float().into())),
            (Kind::Int, Kind::Float, _) => true,
            (Kind::Float, Kind::Int, _) => false,
            _ => {
                let found = self.hierarchy.type_name(value.ty);
                let error = Diagnostic::new(format!("`{found}` and `{}` are incompatible types", kind.name()));
                return Err(error
                    .at(span, "no value is of both")
                    .help("convert one, with `toString()`, `toInt()` or the like"));
            }
        };
        let converted = self.temporary(Type::Primitive(kind), out).term;
        let terms = if is_widening { vec![value.term, converted] } else { vec![converted, value.term] };
        out.conditions
            .extend(builtins::named(builtins::WIDEN).map(|widen| span.wrap(Condition::Builtin(widen, terms.clone()))));
        Ok(converted)
    }

    pub(super) fn cast(
        &mut self,
        path: &Path,
        operand: &'a Expr,
        scope: &Scope<'a>,
        out: &mut Conjunction,
    ) -> Fallible<Typed> {
        let (ty, value) = (self.names.ty(scope.context.module, path)?, self.expr(operand, scope, out)?);
        let term = self.convert(value, self.hierarchy.kind(ty), path.name.span, out)?;
        self.restrict(term, ty, path.name.span, out);
        Ok(Typed { term, ty })
    }

    fn set(&mut self, elements: &'a [Expr], span: Span, scope: &Scope<'a>, out: &mut Conjunction) -> Fallible<Typed> {
        let mut branches = vec![Conjunction::default(); elements.len()];
        let values = elements.iter().zip(&mut branches).map(|(element, branch)| self.expr(element, scope, branch));
        let values: Vec<_> = values.collect::<Fallible<_>>()?;
        let member = self.temporary(values.iter().fold(values[0].ty, |ty, value| self.common(ty, value.ty)), out);
        for ((value, element), branch) in values.into_iter().zip(elements).zip(&mut branches) {
            let term = self.convert(value, self.kind(member), element.span, branch)?;
            branch.push(element.span, Condition::Equal([member.term, term]));
        }
        out.push(span, Condition::Or(branches));
        Ok(member)
    }

    /// The nearest type that has the values of both.
    fn common(&self, first: Type, second: Type) -> Type {
        if let (Type::Class(first), Type::Class(second)) = (first, second)
            && let Some(&shared) =
                self.hierarchy[first].ancestors.intersection(&self.hierarchy[second].ancestors).next()
        {
            // A class that extends an abstract one adds its values to it, so any ancestor will do.
            return Type::Class(shared);
        }
        match (self.hierarchy.kind(first), self.hierarchy.kind(second)) {
            (Kind::Int, Kind::Float) => Type::Primitive(Kind::Float),
            (kind, _) => Type::Primitive(kind),
        }
    }

    /// Applies an operator or a built-in predicate, and gives its result if it has one.
    pub(super) fn builtin(
        &mut self,
        name: &Spanned<&str>,
        operands: &[Typed],
        out: &mut Conjunction,
    ) -> Fallible<Option<Typed>> {
        let kinds: Vec<_> = operands.iter().map(|&operand| self.kind(operand)).collect();
        let builtin = builtins::find(name.value, &kinds).ok_or_else(|| {
            let list = |kinds: &[Kind]| kinds.iter().map(|kind| kind.name()).collect::<Vec<_>>().join(", ");
            let forms: Vec<_> = builtins::named(name.value).map(|it| format!("({})", list(it.operands()))).collect();
            let error = Diagnostic::new(format!("`{}` does not apply to ({})", name.value, list(&kinds)));
            error.at(name.span, "incompatible types").help(format!("it takes {}", forms.join(" or ")))
        })?;
        let terms = operands.iter().zip(builtin.operands()).map(|(&it, &kind)| self.convert(it, kind, name.span, out));
        let mut terms: Vec<_> = terms.collect::<Fallible<_>>()?;
        let result = builtin.columns.get(operands.len()).map(|&kind| self.temporary(Type::Primitive(kind), out));
        terms.extend(result.map(|result| result.term));
        out.push(name.span, Condition::Builtin(builtin, terms));
        Ok(result)
    }
}
