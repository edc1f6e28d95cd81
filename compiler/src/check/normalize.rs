//! Procedure 3.1.1: a valid body becomes one rule in the shape of Definition 3.1, plus helpers.
//!
//! The paper adds a predicate for every variable and every edge. Here a variable's first edge stays in its rule, a
//! helper that would only rename one citation is left out, and equal helpers exist once. This happens before
//! expansion, so that all instances of a template have the same shape.

use indexmap::IndexSet;

use super::forest::{Forest, Variable};
use super::tree::{Definition, Rule, Slot, Step, Term};
use crate::source::{Span, Spanned};

/// `terms` has what each citation of the body cites. The helpers are added to `owner`.
pub(super) fn rule(forest: &Forest, terms: &[Spanned<Term>], owner: &mut Definition) -> Rule {
    let mut normalizer = Normalizer { forest, terms, owner, rules: vec![Rule::default(); forest.order.len()] };
    for &variable in forest.order.iter().rev() {
        normalizer.rules[variable.index()] = normalizer.subtree(variable);
    }
    let disconnected = forest.roots[1..].iter().map(|&root| {
        let first = forest.mentions[root.index()][0].citation;
        normalizer.cite_subtree(root, terms[first].span)
    });
    let disconnected = disconnected.collect::<IndexSet<_>>().into_iter().collect();
    Rule { disconnected, ..normalizer.rules.swap_remove(0) }
}

struct Normalizer<'a> {
    forest: &'a Forest,
    terms: &'a [Spanned<Term>],
    owner: &'a mut Definition,
    /// For each variable, what its subtree asks of it.
    rules: Vec<Rule>,
}

impl Normalizer<'_> {
    fn subtree(&mut self, variable: Variable) -> Rule {
        let mut local = IndexSet::new();
        let mut first_step = None::<Step>;
        for mention in &self.forest.mentions[variable.index()] {
            let term = self.terms[mention.citation].clone();
            let Some((child, direction)) = mention.edge else {
                local.insert(term);
                continue;
            };
            let span = term.span;
            let step = Step { edge: term, direction, target: self.cite_subtree(child, span), position: 0 };
            match &first_step {
                None => first_step = Some(step.at(local.len())),
                Some(first) if *first == step.clone().at(first.position) => {}
                Some(_) => _ = local.insert(self.cite(Rule { step: Some(step), ..Rule::default() }, span)),
            }
        }
        Rule { local: local.into_iter().collect(), step: first_step, disconnected: Vec::new() }
    }

    fn cite_subtree(&mut self, variable: Variable, span: Span) -> Spanned<Term> {
        let rule = std::mem::take(&mut self.rules[variable.index()]);
        self.cite(rule, span)
    }

    /// One citation that means the body of `rule`.
    fn cite(&mut self, mut rule: Rule, span: Span) -> Spanned<Term> {
        if rule.step.is_none() && rule.local.len() <= 1 {
            return rule.local.pop().unwrap_or(span.wrap(Term::All));
        }
        let (helper, _) = self.owner.helpers.insert_full(rule);
        span.wrap(Term::Local(Slot::new(self.owner.heads.len() + helper)))
    }
}

impl Step {
    fn at(self, position: usize) -> Self {
        Self { position, ..self }
    }
}
