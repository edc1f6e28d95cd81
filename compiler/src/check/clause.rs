//! Checks clauses, and adds their rules to their definitions.

use super::declare::{rule_for_input, too_many_variables};
use super::forest::Forest;
use super::resolve::disjuncts;
use super::scope::{Meaning, Place};
use super::tree::{Arity, DefinitionId, Rule, Term};
use super::{Checker, normalize};
use crate::diagnostic::Diagnostic;
use crate::source::Spanned;
use crate::syntax::ast::{Body, Citation, Clause, Name, Template};

impl Checker<'_> {
    pub(super) fn template(&mut self, place: Place, template: &Template) {
        let Some(Meaning::Definition(id)) = self.lookup(place, &template.name, false) else { return };
        for clause in &template.clauses {
            self.clause(Place { template: Some(id), ..place }, id, &clause.head.value, &clause.body);
        }
    }

    /// Adds to the predicate that the head names. After `extend`, that may be one of the library.
    pub(super) fn predicate(&mut self, place: Place, Clause { head, body }: &Clause) {
        match self.lookup(place, head, false) {
            Some(Meaning::Definition(id)) if self.checked[id].is_template() => {
                let error = Diagnostic::new(format!("the template `{}` cannot be extended", head.value));
                self.errors.push(error.at(head.span, "not a predicate").help("define a template that cites it"));
            }
            Some(Meaning::Definition(id)) => {
                self.checked.definitions[id.index()].by_user |= self.sources.is_users(head.span);
                self.clause(place, id, "self", body);
            }
            Some(_) => self.errors.push(rule_for_input(&head.value, head.span)),
            None => {}
        }
    }

    fn clause(&mut self, place: Place, owner: DefinitionId, head: &str, body: &Body) {
        let rules: Vec<_> = match body {
            Body::Query(query) => {
                let alternatives = self.set(place, query).into_iter().flat_map(disjuncts);
                alternatives.map(|local| Rule { local, ..Rule::default() }).collect()
            }
            Body::Rule { variables, citations } => self.rule(place, owner, variables, citations).into_iter().collect(),
        };
        self.checked.definitions[owner.index()].heads[head].extend(rules);
    }

    fn rule(
        &mut self,
        place: Place,
        owner: DefinitionId,
        head: &Spanned<Vec<Name>>,
        citations: &[Citation],
    ) -> Option<Rule> {
        let terms = self.each(citations, |this, citation| this.citation(place, citation));
        let [variable] = head.value.as_slice() else {
            let error = Diagnostic::new("the head of a rule must be unary")
                .at(head.span, format!("{} variables", head.value.len()))
                .help("rules derive sets of nodes, never edges: keep the variable whose values you want");
            self.errors.push(error);
            return None;
        };
        let terms = terms?;
        let forest = self.errors.recover(Forest::new(variable, citations))?;
        Some(normalize::rule(&forest, &terms, &mut self.checked.definitions[owner.index()]))
    }

    fn citation(&mut self, place: Place, citation: &Citation) -> Option<Spanned<Term>> {
        let term = self.term(place, &citation.cited, false)?;
        let arity = Arity::of(citation.variables.len()).ok_or_else(|| too_many_variables(citation.span));
        let arity = self.errors.recover(arity)?;
        let term = self.expect(place, term, arity)?;
        match (citation.negated, arity) {
            (false, _) => Some(citation.span.wrap(term.value)),
            (true, Arity::Unary) => Some(citation.span.wrap(Term::Not(Box::new(term)))),
            (true, Arity::Binary) => {
                let [from, to] = [0, 1].map(|index| &citation.variables[index].value);
                let edge = format!("{}({from}, {to})", self.sources.text(term.span));
                let help =
                    format!("to say that no such edge exists, define `linked({from}) :- {edge}.` and negate that");
                self.errors
                    .push(Diagnostic::new("an edge cannot be negated").at(citation.span, "negated edge").help(help));
                None
            }
        }
    }
}
