//! Syntax trees to logic: resolves names, checks types, and spells out classes, dispatch and expressions.

mod aggregate;
mod call;
mod expr;
mod formula;
mod library;
mod predicate;
mod variant;

use indexmap::IndexMap;
use starlang_dl_general::Kind;

use self::variant::Variant;
use super::classes::Hierarchy;
use super::files::Files;
use super::logic::{Condition, Conjunction, Logic, PredicateId, Term};
use super::names::{ClassId, Context, DeclarationId, Declared, Names, Type, defined_twice};
use super::syntax::ast::{self, ExprKind};
use super::{Fallible, too_large};
use crate::diagnostic::{Diagnostic, Errors};
use crate::limits;
use crate::source::{Sources, Span};

/// A query in logic.
pub(super) struct Lowered {
    pub logic: Logic,
    /// The query predicates, then the `select`.
    pub selections: Vec<Selection>,
    /// The predicates that the user wrote. They are checked even if nothing calls them.
    pub written: Vec<PredicateId>,
    pub warnings: Vec<(Span, String)>,
}

pub(super) struct Selection {
    pub predicate: PredicateId,
    /// The columns of `order by`, each with whether it is descending.
    pub order: Vec<(usize, bool)>,
}

pub(super) fn lower(files: &Files, sources: &Sources) -> Result<Lowered, Errors> {
    let (names, mut declarations) = Names::declare(files)?;
    let hierarchy = Hierarchy::new(&names, &mut declarations)?;
    let (logic, jobs, variants) = Default::default();
    let mut lowerer = Lowerer { names: &names, hierarchy: &hierarchy, logic, jobs, variants, formulas: 0 };
    let mut errors = Errors::default();

    let classes = (0..hierarchy.classes.len()).map(|class| Job::Characteristic(ClassId::new(class)));
    let predicates = (0..hierarchy.predicates.len()).map(|predicate| Job::Declared(DeclarationId::new(predicate)));
    let mut written: Vec<_> = classes.chain(predicates).collect();
    written.retain(|&job| sources.is_users(lowerer.heading(job).0.span));
    let mut written: Vec<_> = written.into_iter().map(|job| lowerer.predicate(job)).collect();

    let unordered = |id| Selection { predicate: lowerer.predicate(Job::Declared(id)), order: Vec::new() };
    let mut selections: Vec<_> = names.queries().into_iter().map(unordered).collect();
    for (position, select) in declarations.selects.iter().enumerate() {
        if position > 0 || select.context.module.index() > 0 {
            let error = Diagnostic::new("a query has one `select`, and a library or a module has none");
            errors.push(error.at(select.syntax.keyword, "one too many").help("write it as a `query predicate`"));
        } else if let Some(selection) = errors.recover(lowerer.select(select)) {
            written.push(selection.predicate);
            selections.push(selection);
        }
    }
    // Defining one predicate may ask for more.
    let mut next = 0;
    while let Some((&job, &id)) = lowerer.jobs.get_index(next) {
        errors.recover(lowerer.define(job, id));
        next += 1;
    }
    lowerer.apply_variants();

    let deprecated = names.deprecated.take().into_iter().map(|(span, name)| (span, format!("`{name}` is deprecated")));
    let unmarked =
        hierarchy.predicates.iter().filter(|it| !it.overridden.is_empty() && !it.declared.preamble.has("override"));
    let unmarked = unmarked.map(|it| &it.declared.syntax.name);
    let unmarked =
        unmarked.map(|name| (name.span, format!("`{}` overrides a predicate, but lacks `override`", name.value)));
    errors.or(Lowered { logic: lowerer.logic, selections, written, warnings: deprecated.chain(unmarked).collect() })
}

/// A predicate of the logic, by what it stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Job {
    /// One definition, with no dispatch.
    Declared(DeclarationId),
    /// A call of this member, whichever definition that comes to.
    Dispatch(DeclarationId),
    /// `this` and the fields, as the characteristic predicates of a class and its bases relate them.
    Characteristic(ClassId),
    /// The values of a class.
    Extent(ClassId),
}

struct Lowerer<'a> {
    names: &'a Names,
    hierarchy: &'a Hierarchy<'a>,
    logic: Logic,
    jobs: IndexMap<Job, PredicateId>,
    /// They wait until all that they may copy is defined.
    variants: Vec<Variant>,
    /// How many were lowered. `if` and `forex` lower a part twice, so nesting them doubles the work.
    formulas: usize,
}

/// The value of an expression.
#[derive(Debug, Clone, Copy)]
struct Typed {
    term: Term,
    ty: Type,
}

/// Where a formula stands.
#[derive(Clone)]
struct Scope<'a> {
    context: Context<'a>,
    /// The innermost last.
    variables: Vec<(&'a str, Typed)>,
}

impl Scope<'_> {
    fn get(&self, name: &str) -> Option<Typed> {
        self.variables.iter().rev().find(|(other, _)| *other == name).map(|&(_, value)| value)
    }
}

impl<'a> Lowerer<'a> {
    fn kind(&self, value: Typed) -> Kind {
        self.hierarchy.kind(value.ty)
    }

    fn count_formula(&mut self, span: Span) -> Fallible<()> {
        self.formulas += 1;
        if self.formulas + self.logic.variables.len() > limits::QL_TERMS { Err(too_large(span)) } else { Ok(()) }
    }

    /// A local of `out` that holds the value of an expression.
    fn temporary(&mut self, ty: Type, out: &mut Conjunction) -> Typed {
        let variable = self.logic.variable(self.hierarchy.kind(ty), None);
        out.locals.push(variable);
        Typed { term: Term::Variable(variable), ty }
    }

    /// Restricts `term`, which is of the right kind, to the values of `ty`.
    fn restrict(&mut self, term: Term, ty: Type, span: Span, out: &mut Conjunction) {
        if let Type::Class(class) = ty {
            out.push(span, Condition::Call(self.predicate(Job::Extent(class)), vec![term]));
        }
    }

    /// `scope` with `variables`, which become locals of `out`.
    fn declare(
        &mut self,
        variables: &'a [ast::Variable],
        scope: &Scope<'a>,
        out: &mut Conjunction,
    ) -> Fallible<Scope<'a>> {
        distinct(variables)?;
        let mut scope = scope.clone();
        for ast::Variable { ty, name } in variables {
            let (span, ty) = (ty.name.span, self.names.ty(scope.context.module, ty)?);
            let variable = self.logic.variable(self.hierarchy.kind(ty), Some(name.clone()));
            out.locals.push(variable);
            self.restrict(Term::Variable(variable), ty, span, out);
            scope.variables.push((&name.value, Typed { term: Term::Variable(variable), ty }));
        }
        Ok(scope)
    }

    fn select(&mut self, Declared { syntax, context, .. }: &Declared<'a, ast::Select>) -> Fallible<Selection> {
        let mut body = Conjunction::default();
        let mut scope =
            self.declare(&syntax.variables, &Scope { context: *context, variables: Vec::new() }, &mut body)?;
        syntax.condition.iter().try_for_each(|condition| self.formula(condition, &scope, &mut body))?;
        let (mut columns, mut labels) = (Vec::new(), Vec::new());
        for (expr, label) in &syntax.columns {
            let value = self.expr(expr, &scope, &mut body)?;
            scope.variables.extend(label.iter().map(|label| (label.value.as_str(), value)));
            columns.push(value);
            labels.push([
                label.as_ref().map(|it| &it.value),
                if let ExprKind::Variable(name) = &expr.value { Some(name) } else { None },
            ]);
        }
        let kinds: Vec<_> = columns.iter().map(|&column| self.kind(column)).collect();
        let predicate = self.logic.predicate(syntax.keyword.wrap("select".to_owned()), &kinds);
        for ((&parameter, column), (expr, _)) in
            self.logic[predicate].parameters.iter().zip(columns).zip(&syntax.columns)
        {
            body.push(expr.span, Condition::Equal([Term::Variable(parameter), column.term]));
        }
        self.logic.predicates[predicate.index()].body = body;
        let column = |(key, is_descending): &(ast::Name, bool)| {
            let position = (0..2).find_map(|way| labels.iter().position(|label| label[way] == Some(&key.value)));
            let error = || Diagnostic::new(format!("no column is called `{}`", key.value)).at(key.span, "not selected");
            Ok((position.ok_or_else(|| error().help("select it, or name a column with `as`"))?, *is_descending))
        };
        Ok(Selection { predicate, order: syntax.order.iter().map(column).collect::<Fallible<_>>()? })
    }
}

fn distinct(variables: &[ast::Variable]) -> Fallible<()> {
    let mut seen = std::collections::HashMap::new();
    variables.iter().try_for_each(|ast::Variable { name, .. }| match seen.insert(&name.value, name.span) {
        Some(first) => Err(defined_twice(name, first)),
        None => Ok(()),
    })
}
