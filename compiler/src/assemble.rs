//! Builds the normal form from what the outputs and reports need, and numbers it afresh.

use indexmap::{IndexMap, IndexSet};

use crate::check::{Checked, Declaration, DefinitionId};
use crate::diagnostic::Diagnostic;
use crate::expand::{Expanded, Instance, Node};
use crate::normal::{
    Citation, Component, EdgeId, Input, InputId, InstanceId, LiteralId, Origin, Output, Predicate, PredicateId,
    Program, Report, Rule, Step, TemplateId, Unary,
};

pub(crate) fn assemble(
    checked: &Checked,
    expanded: &Expanded,
    components: Vec<Component>,
) -> Result<Program, Diagnostic> {
    let mut components = needed(expanded, components);
    let mut ids = Ids {
        inputs: declared_by_user(&checked.inputs),
        edges: declared_by_user(&checked.edges),
        predicates: components.iter().flat_map(|component| component.predicates.iter().copied()).collect(),
        ..Ids::default()
    };
    let mut predicates = Vec::new();
    for predicate in components.iter_mut().flat_map(|component| &mut component.predicates) {
        predicates.push(ids.predicate(&expanded.nodes[predicate.index()]));
        *predicate = PredicateId::new(predicates.len() - 1);
    }
    let outputs = (checked.outputs.iter().zip(&expanded.outputs))
        .map(|((name, output), &set)| Output { name: name.clone(), doc: output.doc.clone(), set: ids.set(set) })
        .collect();
    let reports = (checked.reports.values().zip(&expanded.reports))
        .map(|((report, _), &set)| Report { set: ids.set(set), ..report.clone() })
        .collect();
    let program = Program {
        domain: checked.domain,
        inputs: inputs(&checked.inputs, &ids.inputs),
        edges: inputs(&checked.edges, &ids.edges),
        literals: ids.literals.iter().map(|literal| checked.literals[literal.index()].clone()).collect(),
        predicates,
        templates: ids.templates.iter().map(|&template| checked[template].name.value.clone()).collect(),
        components,
        outputs,
        reports,
        queries: Vec::new(),
        files: Vec::new(),
        warnings: Vec::new(),
    };
    ids.distinct_input_names(checked).map(|()| program)
}

fn needed(expanded: &Expanded, mut components: Vec<Component>) -> Vec<Component> {
    let mut needed = vec![false; expanded.nodes.len()];
    let mut stack: Vec<_> = expanded.outputs.iter().chain(&expanded.reports).copied().collect();
    while let Some(set) = stack.pop() {
        if let Unary::Predicate(predicate) = set
            && !std::mem::replace(&mut needed[predicate.index()], true)
        {
            stack.extend(expanded.nodes[predicate.index()].citations.iter().map(|citation| citation.value.set));
        }
    }
    components.retain(|component| needed[component.predicates[0].index()]);
    components
}

/// These stay even when no rule cites them, because their values are part of the active domain.
fn declared_by_user(declarations: &IndexMap<String, Declaration>) -> IndexSet<usize> {
    (0..declarations.len()).filter(|&index| declarations[index].by_user.is_some()).collect()
}

fn inputs(declarations: &IndexMap<String, Declaration>, kept: &IndexSet<usize>) -> Vec<Input> {
    let kept = kept.iter().filter_map(|&index| declarations.get_index(index));
    kept.map(|(name, declaration)| Input { name: name.clone(), doc: declaration.doc.clone() }).collect()
}

/// The old ids that are kept. The position of each is its new id.
#[derive(Default)]
struct Ids {
    inputs: IndexSet<usize>,
    edges: IndexSet<usize>,
    literals: IndexSet<LiteralId>,
    predicates: IndexSet<PredicateId>,
    templates: IndexSet<DefinitionId>,
    instances: IndexSet<Instance>,
}

impl Ids {
    fn predicate(&mut self, node: &Node) -> Predicate {
        let origin = node.origin.map(|(template, instance, slot)| Origin {
            template: TemplateId::new(self.templates.insert_full(template).0),
            instance: InstanceId::new(self.instances.insert_full(instance).0),
            slot: slot as u32,
        });
        Predicate { name: node.name.clone(), origin, rules: node.rules.iter().map(|rule| self.rule(rule)).collect() }
    }

    fn rule(&mut self, rule: &Rule) -> Rule {
        Rule {
            local: rule.local.iter().map(|&citation| self.citation(citation)).collect(),
            step: rule.step.map(|step| Step {
                edge: EdgeId::new(self.edges.insert_full(step.edge.index()).0),
                target: self.citation(step.target),
                ..step
            }),
            disconnected: rule.disconnected.iter().map(|&citation| self.citation(citation)).collect(),
        }
    }

    fn citation(&mut self, citation: Citation) -> Citation {
        Citation { set: self.set(citation.set), ..citation }
    }

    fn set(&mut self, set: Unary) -> Unary {
        match set {
            Unary::All => Unary::All,
            Unary::Input(input) => Unary::Input(InputId::new(self.inputs.insert_full(input.index()).0)),
            Unary::Literal(literal) => Unary::Literal(LiteralId::new(self.literals.insert_full(literal).0)),
            Unary::Predicate(predicate) => Unary::Predicate(PredicateId::new(self.predicates.insert_full(predicate).0)),
        }
    }

    /// Facts find their input by its name alone. An input of the library clashes only if the program uses it.
    fn distinct_input_names(&self, checked: &Checked) -> Result<(), Diagnostic> {
        for (name, unary) in self.inputs.iter().filter_map(|&index| checked.inputs.get_index(index)) {
            if let Some((_, _, binary)) = checked.edges.get_full(name).filter(|(index, ..)| self.edges.contains(index))
            {
                let error = Diagnostic::new(format!("the input `{name}` is both unary and binary"))
                    .help("packs and the standard library share inputs by name: rename yours");
                let places = [(unary.by_user, "unary here"), (binary.by_user, "binary here")];
                return Err(places.into_iter().fold(error, |error, (span, text)| match span {
                    Some(span) => error.at(span, text),
                    None => error,
                }));
            }
        }
        Ok(())
    }
}
