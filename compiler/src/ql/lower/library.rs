//! The `starlang[…]` annotation, by which `code` defines a predicate in terms of what lies outside QL.

use starlang_dl_general::{Kind, Property};

use super::predicate::terms;
use super::variant::Variant;
use super::{Job, Lowerer};
use crate::diagnostic::Diagnostic;
use crate::normal::{self, Citation, Direction, Unary};
use crate::ql::Fallible;
use crate::ql::logic::{Condition, Conjunction, Given, PredicateId, Term};
use crate::ql::names::{DeclarationId, Entity, Type};
use crate::ql::syntax::ast::{Annotation, Name, Namespace, Path};
use crate::source::Span;

/// A template in normal form, being copied into the logic.
///
/// What fills a hole may have columns before its node, such as the configuration that it belongs to. Each predicate of
/// the template gets as many of those as the holes that it depends on, so it is in effect an instance for each value.
struct Instance {
    program: normal::Program,
    holes: Vec<PredicateId>,
    predicates: Vec<PredicateId>,
    /// The types of the columns before the node.
    context: Vec<Type>,
    span: Span,
}

impl Lowerer<'_> {
    /// The body of the predicate `id`.
    pub(super) fn library(
        &mut self,
        annotation: &Annotation,
        declaration: DeclarationId,
        id: PredicateId,
    ) -> Fallible<Condition> {
        let (span, arguments) = (annotation.name.span, terms(&self.logic[id].parameters));
        let words: Vec<_> = annotation.arguments.iter().map(|word| word.value.as_str()).collect();
        let given = match words[..] {
            ["template", name, ..] => {
                return Ok(Condition::Call(self.template(name, &annotation.arguments[2..], declaration)?, arguments));
            }
            ["variant", _, _, _] => {
                let named = |word: usize| self.named(&annotation.arguments[word], declaration);
                let [original, replaced, replacement] = [1, 2, 3].map(named);
                self.variants.push(Variant { root: id, replaced: replaced?, replacement: replacement? });
                return Ok(Condition::Call(original?, arguments));
            }
            ["set", name] => Given::Set(name.to_owned()),
            ["input", name] => Given::Input(name.to_owned()),
            ["edges", name] => Given::Edges(name.to_owned()),
            ["label"] => Given::Property(Property::Label),
            ["simpleLabel"] => Given::Property(Property::SimpleLabel),
            ["place"] => Given::Property(Property::Place),
            ["text"] => Given::Property(Property::Text),
            _ => return Err(broken(span)),
        };
        Ok(Condition::Call(self.logic.given(given, &self.logic.kinds(id), span), arguments))
    }

    /// What the annotation defines is the same in every variant.
    pub(super) fn apply_variants(&mut self) {
        let is_annotated =
            |job| matches!(job, Job::Declared(id) if self.hierarchy[id].declared.preamble.has("starlang"));
        let opaque = self.jobs.iter().filter(|&(&job, _)| is_annotated(job)).map(|(_, &id)| id).collect();
        self.variants.iter().for_each(|variant| variant.apply(&mut self.logic, &opaque));
    }

    /// The predicate that an annotation of `declaration` names. It has no more columns than that.
    fn named(&mut self, name: &Name, declaration: DeclarationId) -> Fallible<PredicateId> {
        let (predicate, path) = (&self.hierarchy[declaration], Path { modules: Vec::new(), name: name.clone() });
        let named =
            |arity| self.names.resolve(predicate.declared.context.module, Namespace::Predicate(arity), &path).ok();
        match (1..=predicate.columns.len()).find_map(named) {
            Some(Entity::Predicate(id)) => Ok(self.predicate(Job::Declared(id))),
            _ => Err(broken(name.span)),
        }
    }

    fn template(&mut self, name: &str, holes: &[Name], declaration: DeclarationId) -> Fallible<PredicateId> {
        let predicate = &self.hierarchy[declaration];
        let span = predicate.declared.syntax.name.span;
        let holes: Vec<_> = holes.iter().map(|name| self.named(name, declaration)).collect::<Fallible<_>>()?;
        // They are declared first, so they are the program's first inputs.
        let inputs: Vec<_> = (0..holes.len()).map(|hole| format!("hole{hole}")).collect();
        let text =
            format!("import std. input {}(X). output it. it = {name}<{}>.", inputs.join("(X), "), inputs.join(", "));
        let program = crate::compile_text(name, &text).map_err(|_| broken(span))?;
        let context = predicate.columns[..predicate.columns.len() - 1].to_vec();
        let mut instance = Instance { program, holes, predicates: Vec::new(), context, span };
        for (predicate, width) in instance.program.predicates.iter().zip(self.widths(&instance)) {
            let kinds = [self.hierarchy.kinds(&instance.context[..width]), vec![Kind::Node]].concat();
            let name = predicate.name.replace(&inputs.join(", "), "…");
            instance.predicates.push(self.logic.predicate(span.wrap(name), &kinds));
        }
        for (predicate, &id) in instance.program.predicates.iter().zip(&instance.predicates) {
            let parameters = terms(&self.logic[id].parameters);
            let rules = predicate.rules.iter().map(|rule| self.rule(rule, &parameters, &instance)).collect();
            self.logic.predicates[id.index()].body = Conjunction::of(span.wrap(Condition::Or(rules)));
        }
        self.cited(instance.program.outputs[0].set, &instance).ok_or_else(|| broken(span))
    }

    /// For each predicate, how many columns of the context it needs.
    fn widths(&self, Instance { program, holes, .. }: &Instance) -> Vec<usize> {
        let mut widths = vec![0; program.predicates.len()];
        for component in &program.components {
            let rules = component.predicates.iter().flat_map(|&predicate| &program[predicate].rules);
            let width = rules.flat_map(normal::Rule::citations).map(|citation| match citation.set {
                Unary::Predicate(predicate) => widths[predicate.index()],
                Unary::Input(input) => {
                    holes.get(input.index()).map_or(0, |&hole| self.logic[hole].parameters.len() - 1)
                }
                Unary::All | Unary::Literal(_) => 0,
            });
            let width = width.max().unwrap_or(0);
            component.predicates.iter().for_each(|predicate| widths[predicate.index()] = width);
        }
        widths
    }

    fn rule(&mut self, rule: &normal::Rule, parameters: &[Term], instance: &Instance) -> Conjunction {
        let (mut body, span) = (Conjunction::default(), instance.span);
        let (context, head) = (&parameters[..parameters.len() - 1], parameters[parameters.len() - 1]);
        context.iter().zip(&instance.context).for_each(|(&term, &ty)| self.restrict(term, ty, span, &mut body));
        let mut cited: Vec<(Citation, Term)> = rule.local.iter().map(|&citation| (citation, head)).collect();
        let node = Type::Primitive(Kind::Node);
        if let Some(step) = rule.step {
            let other = self.temporary(node, &mut body).term;
            let edges =
                self.logic.given(Given::Edges(instance.program[step.edge].name.clone()), &[Kind::Node; 2], span);
            let pair = if step.direction == Direction::Incoming { vec![other, head] } else { vec![head, other] };
            cited.insert(step.position, (step.target, other));
            body.push(span, Condition::Call(edges, pair));
        }
        cited.extend(rule.disconnected.iter().map(|&citation| (citation, self.temporary(node, &mut body).term)));
        for (Citation { set, negated }, term) in cited {
            let mut holds = Conjunction::default();
            if let Some(callee) = self.cited(set, instance) {
                let arguments = [&context[..self.logic[callee].parameters.len() - 1], &[term]].concat();
                holds.push(span, Condition::Call(callee, arguments));
            }
            if negated { body.push(span, Condition::Not(holds)) } else { body.append(holds) }
        }
        body
    }

    /// `None` for all nodes.
    fn cited(&mut self, set: Unary, instance: &Instance) -> Option<PredicateId> {
        let given = match set {
            Unary::All => return None,
            Unary::Predicate(predicate) => return Some(instance.predicates[predicate.index()]),
            Unary::Input(input) if input.index() < instance.holes.len() => return Some(instance.holes[input.index()]),
            Unary::Input(input) => Given::Input(instance.program[input].name.clone()),
            Unary::Literal(literal) => Given::Literal(instance.program[literal].clone()),
        };
        Some(self.logic.given(given, &[Kind::Node], instance.span))
    }
}

fn broken(span: Span) -> Diagnostic {
    Diagnostic::new("the library `code` does not fit the standard library")
        .at(span, "here")
        .help("report this as a bug")
}
