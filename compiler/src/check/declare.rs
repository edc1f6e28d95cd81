//! The first pass: binds every name, so that items may come in any order.

use std::collections::HashMap;

use super::Checker;
use super::scope::{Binding, Meaning};
use super::tree::{Arity, Definition, DefinitionId};
use crate::diagnostic::Diagnostic;
use crate::load::NamespaceId;
use crate::normal::{EdgeId, InputId};
use crate::source::Span;
use crate::syntax::ast::{Atom, Body, Clause, Item, ItemKind, Name, Template};

impl<'a> Checker<'a> {
    /// Binds the names of `item`, and tells whether that went well.
    pub(super) fn declare(&mut self, namespace: NamespaceId, item: &'a Item) -> bool {
        let result = match &item.kind {
            ItemKind::Inputs(atoms) => {
                for atom in atoms {
                    let result = self.declare_input(namespace, atom, &item.doc);
                    self.errors.recover(result);
                }
                Ok(())
            }
            ItemKind::Template(template) => self.declare_template(namespace, template, &item.doc),
            ItemKind::Clause(_, clause) => self.declare_predicate(namespace, clause, &item.doc),
            _ => Ok(()),
        };
        self.errors.recover(result).is_some()
    }

    fn declare_input(&mut self, namespace: NamespaceId, atom: &'a Atom, doc: &str) -> Result<(), Diagnostic> {
        let Atom { name, variables } = atom;
        let arity = Arity::of(variables.value.len()).ok_or_else(|| too_many_variables(variables.span))?;
        let entry = match arity {
            Arity::Unary => self.checked.inputs.entry(name.value.clone()),
            Arity::Binary => self.checked.edges.entry(name.value.clone()),
        };
        let meaning = match arity {
            Arity::Unary => Meaning::Input(InputId::new(entry.index())),
            Arity::Binary => Meaning::Edge(EdgeId::new(entry.index())),
        };
        let declaration = entry.or_default();
        declaration.by_user = declaration.by_user.or(Some(name.span).filter(|&span| self.sources.is_users(span)));
        if declaration.doc.is_empty() {
            doc.clone_into(&mut declaration.doc);
        }
        let binding = Binding { meaning, span: name.span, documented: !doc.is_empty(), open: false };
        match self.scopes.of(namespace).entry(&name.value).or_insert(binding) {
            first if first.meaning == meaning => Ok(()),
            first if first.open => Err(rule_for_input(&name.value, first.span).at(name.span, "declared here")),
            first => Err(defined_twice(name, first.span)),
        }
    }

    fn declare_template(
        &mut self,
        namespace: NamespaceId,
        template: &'a Template,
        doc: &str,
    ) -> Result<(), Diagnostic> {
        let name = &template.name;
        if let Some(first) = self.scopes.of(namespace).get(name.value.as_str()) {
            return Err(defined_twice(name, first.span));
        }
        let id = self.add_definition(namespace, name, doc, false);
        let definition = &mut self.checked.definitions[id.index()];
        definition.holes.extend(template.holes.iter().map(|hole| (hole.value.clone(), None)));
        definition.heads.extend(template.clauses.iter().map(|clause| (clause.head.value.clone(), <_>::default())));
        distinct_local_names(template)?;
        if template.clauses.iter().any(|clause| clause.head.value == "self") {
            return Ok(());
        }
        Err(Diagnostic::new(format!("the template `{}` has no rule for `self`", name.value))
            .at(name.span, "matches nothing")
            .help("an instance stands for what `self` matches: add `self(X) :- … .`"))
    }

    fn declare_predicate(&mut self, namespace: NamespaceId, clause: &'a Clause, doc: &str) -> Result<(), Diagnostic> {
        let name = &clause.head;
        if name.value == "self" {
            let error = Diagnostic::new("`self` outside a template").at(name.span, "no template encloses this rule");
            return Err(error.help("give the predicate another name"));
        }
        let Some(first) = self.scopes.of(namespace).get_mut(name.value.as_str()) else {
            self.add_definition(namespace, name, doc, is_rule(clause));
            return Ok(());
        };
        match first.meaning {
            Meaning::Definition(id) if first.open && is_rule(clause) => {
                if !first.documented && !doc.is_empty() {
                    first.documented = true;
                    doc.clone_into(&mut self.checked.definitions[id.index()].doc);
                }
                Ok(())
            }
            Meaning::Definition(_) => Err(defined_twice(name, first.span)),
            _ => Err(rule_for_input(&name.value, name.span).at(first.span, "declared here")),
        }
    }

    fn add_definition(&mut self, namespace: NamespaceId, name: &'a Name, doc: &str, open: bool) -> DefinitionId {
        let id = DefinitionId::new(self.checked.definitions.len());
        let definition = Definition::new(name, self.sources.is_users(name.span));
        self.checked.definitions.push(Definition { doc: doc.to_owned(), ..definition });
        let binding = Binding { meaning: Meaning::Definition(id), span: name.span, documented: !doc.is_empty(), open };
        self.scopes.of(namespace).insert(&name.value, binding);
        id
    }
}

/// Holes and heads share a template's scope, and only rules may repeat a head.
fn distinct_local_names(template: &Template) -> Result<(), Diagnostic> {
    let holes = template.holes.iter().map(|hole| (hole, false));
    let heads = template.clauses.iter().map(|clause| (&clause.head, is_rule(clause)));
    let mut seen = HashMap::new();
    for (name, open) in holes.chain(heads) {
        match seen.insert(&name.value, (name.span, open)) {
            Some((first, was_open)) if !(open && was_open) => return Err(defined_twice(name, first)),
            _ => {}
        }
    }
    Ok(())
}

fn is_rule(clause: &Clause) -> bool {
    matches!(clause.body, Body::Rule { .. })
}

fn defined_twice(name: &Name, first: Span) -> Diagnostic {
    Diagnostic::new(format!("`{}` is defined twice", name.value))
        .at(name.span, "defined again here")
        .at(first, "first defined here")
        .help("rename one of them; only rules with `:-` may share a head")
}

pub(super) fn rule_for_input(name: &str, head: Span) -> Diagnostic {
    Diagnostic::new(format!("a rule for the input `{name}`"))
        .at(head, "an input holds only the facts that it is given")
        .help("derive a predicate with another name, and cite the input in one of its rules")
}

pub(super) fn too_many_variables(span: Span) -> Diagnostic {
    Diagnostic::new("a relation has at most two columns")
        .at(span, "more than two variables")
        .help("make each tuple a node, with one edge for each of its columns")
}
