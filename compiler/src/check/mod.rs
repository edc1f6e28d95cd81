//! Syntax trees to checked rules: names, arities, Definition 3.2 and Procedure 3.1.1.

mod attribute;
mod clause;
mod declare;
mod forest;
mod holes;
mod literal;
mod normalize;
mod resolve;
mod scope;
mod tree;

pub(crate) use literal::check_pattern;
pub(crate) use tree::{Arity, Checked, Declaration, Definition, DefinitionId, Output, Rule, Step, Term};

use self::holes::HoleUses;
use self::scope::{Place, Scopes};
use crate::diagnostic::{Diagnostic, Errors};
use crate::load::{NamespaceId, Syntax};
use crate::normal::{Domain, Report};
use crate::source::{Sources, Spanned};
use crate::syntax::ast::{self, ItemKind};

pub(crate) fn check(syntax: &Syntax, sources: &Sources) -> Result<Checked, Errors> {
    let domain = if syntax.library.is_some() { Domain::Graph } else { Domain::Inputs };
    let mut checker = Checker {
        sources,
        scopes: Scopes::new(syntax),
        checked: Checked { domain, ..Checked::default() },
        hole_uses: HoleUses::default(),
        errors: Errors::default(),
    };
    let items = syntax.namespaces.iter().enumerate();
    let items =
        items.flat_map(|(index, namespace)| namespace.items.iter().map(move |item| (NamespaceId::new(index), item)));
    // An item with a clashing name is reported once, and not looked at again.
    let declared: Vec<_> = items.filter(|&(namespace, item)| checker.declare(namespace, item)).collect();
    for (namespace, item) in declared {
        checker.define(Place::top(namespace), item);
    }
    checker.checked.reports.sort_keys();
    checker.queries(&syntax.queries);
    checker.hole_uses.infer(&mut checker.checked.definitions, sources, &mut checker.errors);
    checker.errors.or(checker.checked)
}

struct Checker<'a> {
    sources: &'a Sources,
    scopes: Scopes<'a>,
    checked: Checked,
    hole_uses: HoleUses,
    errors: Errors,
}

impl Checker<'_> {
    fn define(&mut self, place: Place, item: &ast::Item) {
        match &item.kind {
            ItemKind::Outputs(names) => names.iter().for_each(|name| self.output(place, name)),
            ItemKind::Template(template) => self.template(place, template),
            ItemKind::Extension(clause) => self.predicate(place, clause),
            ItemKind::Clause(attribute, clause) => {
                self.predicate(place, clause);
                if let Some(attribute) = attribute {
                    self.report(place, attribute, &clause.head, &item.doc);
                }
            }
            ItemKind::ImportStd
            | ItemKind::Import(_)
            | ItemKind::Packs(_)
            | ItemKind::Passes(_)
            | ItemKind::Inputs(_) => {}
        }
    }

    fn output(&mut self, place: Place, name: &ast::Name) {
        let Some(term) = self.named_set(place, name) else { return };
        let doc = match term.value {
            Term::Instance(definition, _) => self.checked[definition].doc.clone(),
            _ => String::new(),
        };
        let first = &self.checked.outputs.entry(name.value.clone()).or_insert(Output { doc, term: term.clone() }).term;
        // Two packs may import one file, and so declare the same thing twice.
        if *first != term && first.span != term.span {
            let error = Diagnostic::new(format!("two packs have an output named `{}`", name.value));
            self.errors.push(error.at(name.span, "the second").at(first.span, "the first").help("rename one of them"));
        }
    }

    fn report(&mut self, place: Place, attribute: &ast::Attribute, head: &ast::Name, doc: &str) {
        let Some(report) = attribute::report(attribute, doc, &mut self.errors) else { return };
        let Some(term) = self.named_set(place, head) else { return };
        let id = report.id.clone();
        let (_, first) = self.checked.reports.entry(id.clone()).or_insert((report, term));
        if first.span != head.span {
            let error = Diagnostic::new(format!("two rules have the id `{id}`"));
            self.errors.push(error.at(head.span, "the second").at(first.span, "the first").help("change one `id`"));
        }
    }

    fn queries(&mut self, queries: &[(NamespaceId, Spanned<ast::Query>)]) {
        if !queries.is_empty() {
            self.checked.outputs.clear();
            self.checked.reports.clear();
        }
        for (position, (namespace, query)) in queries.iter().enumerate() {
            if let Some(term) = self.set(Place::top(*namespace), query) {
                let report = Report::of_query(self.sources.text(query.span));
                self.checked.reports.insert(position.to_string(), (report, term));
            }
        }
    }
}
