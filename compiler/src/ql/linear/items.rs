//! Linear predicates as StarLang's own syntax trees, which the rest of the compiler takes from there.

use indexmap::IndexSet;
use starlang_dl_general::Input;

use super::{Atom, Linear, Rule, Set};
use crate::normal::Direction;
use crate::ql::logic::{Given, PredicateId};
use crate::source::Span;
use crate::syntax::ast::{self, Attribute, Body, Citation, Clause, Item, ItemKind, Name, Query};

/// The items of one query: its outputs and its rule, and all that those cite.
pub(in crate::ql) struct Items<'a> {
    linear: &'a Linear<'a>,
    /// Where any later error points.
    span: Span,
    /// Keeps its inputs and outputs apart from those of other queries.
    prefix: &'a str,
    items: Vec<Item>,
    derived: IndexSet<Set>,
    declared: IndexSet<String>,
    /// The facts and constants that the plan reads, when it is not about code.
    facts: IndexSet<Input>,
}

impl<'a> Items<'a> {
    pub(in crate::ql) fn new(linear: &'a Linear<'a>, prefix: &'a str, span: Span) -> Self {
        let (items, derived, declared, facts) = Default::default();
        Self { linear, span, prefix, items, derived, declared, facts }
    }

    /// Makes `set` an output, and gives its name.
    pub(in crate::ql) fn output(&mut self, number: usize, set: Set) -> String {
        let name = format!("{}_output_{number}", self.prefix);
        self.clause(None, String::new(), &name, &[Atom::In(set)]);
        self.items.push(Item { doc: String::new(), kind: ItemKind::Outputs(vec![self.name(&name)]) });
        name
    }

    pub(in crate::ql) fn report(&mut self, attribute: Attribute, help: String, set: Set) {
        self.clause(Some(attribute), help, "select", &[Atom::In(set)]);
    }

    /// The items, and the facts with the name of the input for each.
    pub(in crate::ql) fn finish(mut self) -> (Vec<Item>, Vec<(String, Input)>) {
        let mut next = 0;
        while let Some(&set) = self.derived.get_index(next) {
            let (name, never) = (self.derived_name(set), [vec![Atom::NotIn(Set::All)]]);
            let rules: &[Rule] = self.linear.rules.get(&set).filter(|rules| !rules.is_empty()).map_or(&never, |it| it);
            rules.iter().for_each(|rule| self.clause(None, String::new(), &name, rule));
            next += 1;
        }
        let facts = self.facts.into_iter().enumerate().map(|(number, facts)| (input_name(self.prefix, number), facts));
        (self.items, facts.collect())
    }

    fn name(&self, text: &str) -> Name {
        self.span.wrap(text.to_owned())
    }

    /// `#` keeps it from hiding any name of the library's.
    fn derived_name(&mut self, set: Set) -> String {
        let owner = match set {
            Set::Helper(helper) => Some(self.linear.owners[helper]),
            Set::Predicate(predicate) => Some(predicate),
            Set::All | Set::Constant(_) => None,
        };
        let owner = owner.map_or("", |owner| &self.linear.logic[owner].name.value);
        format!("{owner}#{}", self.derived.insert_full(set).0)
    }

    fn clause(&mut self, attribute: Option<Attribute>, doc: String, head: &str, rule: &[Atom]) {
        let mut citations = Vec::new();
        for (position, &atom) in rule.iter().enumerate() {
            let other = &*format!("Y{position}");
            let (set, variable) = match atom {
                Atom::In(set) | Atom::NotIn(set) => (set, "X"),
                Atom::Inhabited(set) => (set, other),
                Atom::Step(edges, direction, set) => {
                    let (cited, pair) = (
                        self.predicate(edges),
                        if direction == Direction::Incoming { [other, "X"] } else { ["X", other] },
                    );
                    citations.push(self.citation(false, cited, &pair));
                    (set, other)
                }
            };
            let cited = self.set(set);
            citations.push(self.citation(matches!(atom, Atom::NotIn(_)), cited, &[variable]));
        }
        let body = Body::Rule { variables: self.span.wrap(vec![self.name("X")]), citations };
        self.items.push(Item { doc, kind: ItemKind::Clause(attribute, Clause { head: self.name(head), body }) });
    }

    fn citation(&self, negated: bool, cited: Query, variables: &[&str]) -> Citation {
        let variables = variables.iter().map(|variable| self.name(variable)).collect();
        Citation { negated, cited: self.span.wrap(cited), variables, span: self.span }
    }

    fn set(&mut self, set: Set) -> Query {
        match set {
            Set::All => Query::All,
            Set::Predicate(predicate) => self.predicate(predicate),
            Set::Helper(_) => Query::Reference(self.span.wrap(self.derived_name(set)), Vec::new()),
            Set::Constant(value) => self.facts(Input::Rows([[value]].into_iter().collect()), 1),
        }
    }

    fn predicate(&mut self, id: PredicateId) -> Query {
        let predicate = &self.linear.logic[id];
        match &predicate.given {
            Some(Given::Literal(literal)) => Query::Literal(literal.clone()),
            Some(Given::Set(name)) => Query::Imported(self.name(name)),
            Some(Given::Input(name) | Given::Edges(name)) => self.input(name, predicate.parameters.len()),
            Some(Given::External(external)) => self.facts(Input::External(external.clone()), external.columns.len()),
            Some(Given::Property(_)) | None => {
                Query::Reference(self.span.wrap(self.derived_name(Set::Predicate(id))), Vec::new())
            }
        }
    }

    fn facts(&mut self, facts: Input, arity: usize) -> Query {
        let number = self.facts.insert_full(facts).0;
        self.input(&input_name(self.prefix, number), arity)
    }

    /// Declared here, it means the graph's relation even where a pack has a predicate of that name.
    fn input(&mut self, name: &str, arity: usize) -> Query {
        if self.declared.insert(name.to_owned()) {
            let variables = self.span.wrap(["X", "Y"][..arity].iter().map(|variable| self.name(variable)).collect());
            let kind = ItemKind::Inputs(vec![ast::Atom { name: self.name(name), variables }]);
            self.items.push(Item { doc: String::new(), kind });
        }
        Query::Reference(self.name(name), Vec::new())
    }
}

fn input_name(prefix: &str, number: usize) -> String {
    format!("{prefix}_input_{number}")
}
