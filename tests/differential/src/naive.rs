//! The meaning of a source program, by trying every value for every variable until nothing is new.

use crate::facts::{Facts, Outputs, Values};
use crate::source::{Argument, Block, Body, Citation, Definition, Edge, Set, Source};

pub(crate) fn evaluate(source: &Source, facts: &Facts) -> Outputs {
    let mut scope = Scope { facts, defined: Vec::new(), heads: Vec::new(), holes: Default::default(), edge_hole: 0 };
    for definition in &source.definitions {
        let values = match definition {
            Definition::Rules(block) => scope.block(block),
            Definition::Instance { template, edge, arguments, feeds_itself } => {
                scope.edge_hole = *edge;
                scope.holes = arguments.each_ref().map(|argument| scope.argument(argument));
                scope.instance(&source.templates[*template], *feeds_itself)
            }
        };
        scope.defined.push(values);
    }
    scope.defined
}

struct Scope<'a> {
    facts: &'a Facts,
    defined: Outputs,
    heads: Vec<Values>,
    holes: [Values; 2],
    edge_hole: usize,
}

impl Scope<'_> {
    fn instance(&mut self, template: &Block, feeds_itself: bool) -> Values {
        loop {
            let values = self.block(template);
            if !feeds_itself || values.is_subset(&self.holes[0]) {
                return values;
            }
            self.holes[0].extend(values);
        }
    }

    fn block(&mut self, block: &Block) -> Values {
        self.heads = vec![Values::new(); block.len()];
        loop {
            let head = |bodies: &Vec<Body>| self.filter(|x| bodies.iter().any(|body| self.extends(body, &mut vec![x])));
            let next: Vec<_> = block.iter().map(head).collect();
            if next == self.heads {
                return self.heads.swap_remove(0);
            }
            self.heads = next;
        }
    }

    fn filter(&self, holds: impl Fn(u32) -> bool) -> Values {
        (0..self.facts.count).filter(|&value| holds(value)).collect()
    }

    fn argument(&self, argument: &Argument) -> Values {
        self.filter(|value| match *argument {
            Argument::Any => true,
            Argument::Set(set) => self.contains(set, value),
            Argument::Not(set) => !self.contains(set, value),
            Argument::And(a, b) => self.contains(a, value) && self.contains(b, value),
            Argument::Or(a, b) => self.contains(a, value) || self.contains(b, value),
        })
    }

    /// Whether the values of the first variables can be completed to satisfy `body`.
    fn extends(&self, body: &Body, values: &mut Vec<u32>) -> bool {
        let verdicts = || body.iter().map(|&citation| self.holds(citation, values));
        if verdicts().any(|verdict| verdict == Some(false)) {
            return false;
        }
        verdicts().all(|verdict| verdict.is_some())
            || (0..self.facts.count).any(|value| {
                values.push(value);
                let found = self.extends(body, values);
                values.pop();
                found
            })
    }

    /// Nothing, if the citation has a variable with no value yet.
    fn holds(&self, citation: Citation, values: &[u32]) -> Option<bool> {
        Some(match citation {
            Citation::Unary { set, variable, negated } => self.contains(set, *values.get(variable)?) != negated,
            Citation::Binary(edge, a, b) => {
                let edge = if let Edge::Input(edge) = edge { edge } else { self.edge_hole };
                self.facts.edges[edge].contains(&(*values.get(a)?, *values.get(b)?))
            }
        })
    }

    fn contains(&self, set: Set, value: u32) -> bool {
        match set {
            Set::Input(input) => self.facts.sets[input].contains(&value),
            Set::Defined(definition) => self.defined[definition].contains(&value),
            Set::Head(head) => self.heads[head].contains(&value),
            Set::Hole(hole) => self.holes[hole].contains(&value),
        }
    }
}
