//! Turns a query with a gap into a program that finds the nodes that matter in the gap.
//!
//! It reads the rules backwards. A node matters to a citation if the head matters there and the citations that do not
//! depend on the gap hold. That is more than the nodes which would give a match, and never less.

use starlang_dl_compiler::normal::{
    Citation, Component, Direction, Predicate, PredicateId, Program, Rule, Step, Unary,
};

pub(super) struct Relevance {
    /// Its one report holds at the nodes that matter.
    pub(super) program: Program,
    /// The query's matches are just those of the nodes that the gap matches too.
    pub(super) is_direct: bool,
    pub(super) is_recursive: bool,
}

struct Inversion<'a> {
    query: &'a Program,
    gap: Unary,
    /// For each predicate of the query, whether it depends on the gap.
    depends: Vec<bool>,
    result: Relevance,
}

/// `query` has one report, which depends on `gap`.
pub(super) fn invert(query: &Program, gap: Unary) -> Relevance {
    let result = Relevance { program: query.clone(), is_direct: true, is_recursive: false };
    let mut this = Inversion { query, gap, depends: vec![false; query.predicates.len()], result };
    for component in &query.components {
        let mut rules = component.predicates.iter().flat_map(|&member| &query[member].rules);
        let depends = rules.any(|rule| rule.citations().any(|citation| this.depends_on_gap(citation.set)));
        component.predicates.iter().for_each(|member| this.depends[member.index()] = depends);
    }
    // Each predicate gets a twin for the nodes that matter to it, and the gap gets the last one.
    (0..=query.predicates.len()).for_each(|_| _ = this.add(Vec::new()));
    this.matters(query.reports[0].set, Rule::default());
    for component in query.components.iter().rev() {
        if this.depends[component.predicates[0].index()] {
            this.invert_component(component);
        }
    }
    let relevant = this.twin(gap);
    this.result.program.components.push(Component { predicates: vec![relevant], recursive: false });
    this.result.program.reports[0].set = Unary::Predicate(relevant);
    this.result
}

impl Inversion<'_> {
    fn depends_on_gap(&self, set: Unary) -> bool {
        set == self.gap || matches!(set, Unary::Predicate(predicate) if self.depends[predicate.index()])
    }

    fn twin(&self, set: Unary) -> PredicateId {
        let count = self.query.predicates.len();
        PredicateId::new(count + if let Unary::Predicate(predicate) = set { predicate.index() } else { count })
    }

    fn add(&mut self, rules: Vec<Rule>) -> PredicateId {
        let predicates = &mut self.result.program.predicates;
        predicates.push(Predicate { name: "relevant".to_owned(), origin: None, rules });
        PredicateId::new(predicates.len() - 1)
    }

    fn matters(&mut self, set: Unary, rule: Rule) {
        let twin = self.twin(set);
        self.result.program.predicates[twin.index()].rules.push(rule);
    }

    fn invert_component(&mut self, component: &Component) {
        self.result.is_recursive |= component.recursive;
        let mut members: Vec<_> = component.predicates.iter().map(|&it| self.twin(Unary::Predicate(it))).collect();
        for &head in &component.predicates {
            let rules = &self.query[head].rules;
            self.result.is_direct &= rules.len() == 1;
            members.extend(rules.iter().filter_map(|rule| self.invert_rule(head, rule)));
        }
        self.result.program.components.push(Component { predicates: members, recursive: component.recursive });
    }

    /// Follows the first citation that depends on the gap. Gives the helper that this took, if any.
    fn invert_rule(&mut self, head: PredicateId, rule: &Rule) -> Option<PredicateId> {
        let followed = rule.citations().find(|citation| self.depends_on_gap(citation.set))?;
        let free = |citations: &[Citation]| -> Vec<_> {
            citations.iter().copied().filter(|citation| !self.depends_on_gap(citation.set)).collect()
        };
        let cite = |predicate| Citation { set: Unary::Predicate(predicate), negated: false };
        let mut rest = Rule {
            local: free(&rule.local),
            step: rule.step.filter(|step| !self.depends_on_gap(step.target.set)).map(|it| Step { position: 0, ..it }),
            disconnected: free(&rule.disconnected),
        };
        rest.local.push(cite(self.twin(Unary::Predicate(head))));
        let is_local = rule.local.contains(&followed);
        self.result.is_direct &= is_local && !followed.negated && rest.citations().count() == rule.citations().count();
        if is_local {
            self.matters(followed.set, rest);
            return None;
        }
        let helper = self.add(vec![rest]);
        let back = rule.step.filter(|step| step.target == followed).map(|step| {
            let direction =
                if step.direction == Direction::Incoming { Direction::Outgoing } else { Direction::Incoming };
            Step { direction, target: cite(helper), position: 0, ..step }
        });
        let disconnected = Vec::from_iter(back.is_none().then(|| cite(helper)));
        self.matters(followed.set, Rule { local: Vec::new(), step: back, disconnected });
        Some(helper)
    }
}
