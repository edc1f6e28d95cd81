//! Queries to terms. A method that returns `None` has reported why.

use super::Checker;
use super::holes::{Filling, Hole};
use super::scope::{Meaning, Place};
use super::tree::{Arity, DefinitionId, HoleId, Term};
use crate::diagnostic::Diagnostic;
use crate::normal::LiteralId;
use crate::source::{Span, Spanned};
use crate::syntax::ast::{Name, Query};

impl Checker<'_> {
    /// Resolves a query that must stand for a set of nodes.
    pub(super) fn set(&mut self, place: Place, query: &Spanned<Query>) -> Option<Spanned<Term>> {
        let term = self.term(place, query, true)?;
        self.expect(place, term, Arity::Unary)
    }

    pub(super) fn named_set(&mut self, place: Place, name: &Name) -> Option<Spanned<Term>> {
        let term = self.reference(place, name, &[], false)?;
        self.expect(place, name.span.wrap(term), Arity::Unary)
    }

    /// `in_query` tells a Codesearch expression, where an unknown name may be meant as text, from a citation.
    pub(super) fn term(&mut self, place: Place, query: &Spanned<Query>, in_query: bool) -> Option<Spanned<Term>> {
        Some(query.span.wrap(match &query.value {
            Query::All => Term::All,
            Query::Literal(literal) => {
                let literal = super::literal::check(literal, query.span, self.sources.is_users(query.span));
                Term::Literal(LiteralId::new(self.checked.literals.insert_full(self.errors.recover(literal)?).0))
            }
            Query::Reference(name, arguments) => self.reference(place, name, arguments, in_query)?,
            Query::Imported(name) => {
                let found = self.scopes.imported(place.namespace, name);
                let unknown = || self.scopes.unknown(&self.checked, place, name, false);
                let meaning = self.errors.recover(found.and_then(|meaning| meaning.ok_or_else(unknown)));
                self.apply(place, name, meaning, &[])?
            }
            Query::Not(operand) => match self.set(place, operand)? {
                Spanned { value: Term::Not(twice_negated), .. } => twice_negated.value,
                operand => Term::Not(Box::new(operand)),
            },
            Query::And(operands) => {
                let operands = self.each(operands, |this, operand| this.set(place, operand))?;
                Term::Union(vec![operands.into_iter().flat_map(conjuncts).collect()])
            }
            Query::Or(operands) => {
                let operands = self.each(operands, |this, operand| this.set(place, operand))?;
                Term::Union(operands.into_iter().flat_map(disjuncts).collect())
            }
        }))
    }

    pub(super) fn expect(&mut self, place: Place, term: Spanned<Term>, wanted: Arity) -> Option<Spanned<Term>> {
        match filling(place, &term.value) {
            Filling::Hole(hole) => self.hole_uses.cite(hole, wanted, term.span),
            Filling::Known(found) if found == wanted => {}
            Filling::Known(found) => {
                self.errors.push(wrong_arity(self.sources.text(term.span), term.span, found, wanted));
                return None;
            }
        }
        Some(term)
    }

    pub(super) fn lookup(&mut self, place: Place, name: &Name, may_be_text: bool) -> Option<Meaning> {
        let meaning = self.errors.recover(self.scopes.find(&self.checked, place, name))?;
        // A suggestion costs a pass over all names, which is wasted on an error that will not be shown.
        if meaning.is_none() && !self.errors.is_full() {
            self.errors.push(self.scopes.unknown(&self.checked, place, name, may_be_text));
        }
        meaning
    }

    /// Resolves all of `parts` even when one fails, so that each fault is reported.
    pub(super) fn each<'p, P, T>(
        &mut self,
        parts: &'p [P],
        mut resolve: impl FnMut(&mut Self, &'p P) -> Option<T>,
    ) -> Option<Vec<T>> {
        let resolved: Vec<_> = parts.iter().filter_map(|part| resolve(self, part)).collect();
        (resolved.len() == parts.len()).then_some(resolved)
    }

    fn reference(&mut self, place: Place, name: &Name, arguments: &[Spanned<Query>], in_query: bool) -> Option<Term> {
        let meaning = self.lookup(place, name, in_query && arguments.is_empty());
        self.apply(place, name, meaning, arguments)
    }

    /// The arguments are checked even if the name has no meaning.
    fn apply(
        &mut self,
        place: Place,
        name: &Name,
        meaning: Option<Meaning>,
        arguments: &[Spanned<Query>],
    ) -> Option<Term> {
        let arguments = self.each(arguments, |this, argument| this.term(place, argument, true))?;
        let term = match meaning? {
            Meaning::Definition(id) if self.checked[id].is_template() => {
                return self.instance(place, name, id, arguments);
            }
            Meaning::Definition(id) => Term::Instance(id, Vec::new()),
            Meaning::Input(input) => Term::Input(input),
            Meaning::Edge(edge) => Term::Edge(edge),
            Meaning::Hole(hole) => Term::Hole(hole),
            Meaning::Local(slot) => Term::Local(slot),
        };
        if !arguments.is_empty() {
            let error = Diagnostic::new(format!("`{}` is not a template", name.value));
            self.errors.push(error.at(name.span, "takes no arguments").help("remove the `<…>`"));
            return None;
        }
        Some(term)
    }

    fn instance(&mut self, place: Place, name: &Name, id: DefinitionId, arguments: Vec<Spanned<Term>>) -> Option<Term> {
        let holes = &self.checked[id].holes;
        if holes.len() != arguments.len() {
            let signature = holes.keys().map(String::as_str).collect::<Vec<_>>().join(", ");
            let plural = if holes.len() == 1 { "" } else { "s" };
            let error = Diagnostic::new(format!("`{}` takes {} argument{plural}", name.value, holes.len()))
                .at(name.span, format!("given {}", arguments.len()))
                .help(format!("fill each hole of `{}<{signature}>`; `*` matches any node", name.value));
            self.errors.push(error);
            return None;
        }
        for (index, argument) in arguments.iter().enumerate() {
            let hole = Hole { template: id, id: HoleId::new(index) };
            self.hole_uses.fill(hole, argument.span.wrap(filling(place, &argument.value)));
        }
        Some(Term::Instance(id, arguments))
    }
}

fn filling(place: Place, term: &Term) -> Filling {
    match (term, place.template) {
        (&Term::Hole(id), Some(template)) => Filling::Hole(Hole { template, id }),
        (Term::Edge(_), _) => Filling::Known(Arity::Binary),
        _ => Filling::Known(Arity::Unary),
    }
}

/// The alternatives of `term`, each as the terms that must all hold.
pub(super) fn disjuncts(term: Spanned<Term>) -> Vec<Vec<Spanned<Term>>> {
    match term.value {
        Term::Union(alternatives) => alternatives,
        _ => vec![vec![term]],
    }
}

fn conjuncts(term: Spanned<Term>) -> Vec<Spanned<Term>> {
    match term.value {
        Term::Union(mut alternatives) if alternatives.len() == 1 => alternatives.remove(0),
        _ => vec![term],
    }
}

fn wrong_arity(text: &str, span: Span, found: Arity, wanted: Arity) -> Diagnostic {
    let help = match found {
        Arity::Binary => format!("a rule cites an edge with two variables, as in `{text}(X, Y)`"),
        Arity::Unary => format!("cite it with one variable, as in `{text}(X)`; only inputs can be binary"),
    };
    Diagnostic::new(format!("`{text}` is {}", found.noun())).at(span, format!("used as {}", wanted.noun())).help(help)
}
