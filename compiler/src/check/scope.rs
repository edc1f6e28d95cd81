//! What a name means where it is written.

use indexmap::IndexMap;

use super::tree::{Checked, DefinitionId, HoleId, Slot};
use crate::diagnostic::{Diagnostic, nearest};
use crate::load::{Namespace, NamespaceId, Syntax};
use crate::normal::{EdgeId, InputId};
use crate::source::Span;
use crate::syntax::ast::Name;

/// Where a name is written.
#[derive(Debug, Clone, Copy)]
pub(super) struct Place {
    pub namespace: NamespaceId,
    pub template: Option<DefinitionId>,
}

impl Place {
    pub(super) fn top(namespace: NamespaceId) -> Self {
        Self { namespace, template: None }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning {
    Input(InputId),
    Edge(EdgeId),
    Definition(DefinitionId),
    Hole(HoleId),
    Local(Slot),
}

/// A name that a namespace declares.
#[derive(Debug)]
pub(super) struct Binding {
    pub meaning: Meaning,
    pub span: Span,
    /// Only documented items of the library are visible outside it.
    pub documented: bool,
    /// Whether further rules may add to it: it is not defined with `=`.
    pub open: bool,
}

pub(super) struct Scopes<'a> {
    syntax: &'a Syntax,
    bindings: Vec<IndexMap<&'a str, Binding>>,
}

impl<'a> Scopes<'a> {
    pub(super) fn new(syntax: &'a Syntax) -> Self {
        Self { syntax, bindings: syntax.namespaces.iter().map(|_| IndexMap::new()).collect() }
    }

    pub(super) fn of(&mut self, namespace: NamespaceId) -> &mut IndexMap<&'a str, Binding> {
        &mut self.bindings[namespace.index()]
    }

    /// Looks in the template, the namespace, the packs that lend to it and the library, in this order.
    pub(super) fn find(&self, checked: &Checked, place: Place, name: &Name) -> Result<Option<Meaning>, Diagnostic> {
        let text = name.value.as_str();
        let in_template = place.template.and_then(|template| {
            let hole = checked[template].holes.get_index_of(text).map(|index| Meaning::Hole(HoleId::new(index)));
            hole.or_else(|| checked[template].heads.get_index_of(text).map(|index| Meaning::Local(Slot::new(index))))
        });
        let own = self.bindings[place.namespace.index()].get(text).map(|binding| binding.meaning);
        in_template.or(own).map_or_else(|| self.imported(place.namespace, name), |meaning| Ok(Some(meaning)))
    }

    /// Looks only in the packs that lend to the namespace, and then in the library.
    pub(super) fn imported(&self, namespace: NamespaceId, name: &Name) -> Result<Option<Meaning>, Diagnostic> {
        let (namespace, text) = (&self.syntax[namespace], name.value.as_str());
        let mut lent = namespace.lenders.iter().filter_map(|lender| self.bindings[lender.index()].get(text));
        let Some(first) = lent.next() else {
            return Ok(self.in_library(namespace, text).filter(|_| namespace.imports_std));
        };
        match lent.find(|other| other.meaning != first.meaning && other.span != first.span) {
            None => Ok(Some(first.meaning)),
            Some(second) => Err(Diagnostic::new(format!("two packs define `{text}`"))
                .at(name.span, "ambiguous")
                .at(first.span, "one is here")
                .at(second.span, "the other is here")
                .help("rename one of them, or load only one of the packs")),
        }
    }

    /// The error for a name that [`Self::find`] did not find.
    pub(super) fn unknown(&self, checked: &Checked, place: Place, name: &Name, may_be_text: bool) -> Diagnostic {
        let text = name.value.as_str();
        let error = Diagnostic::new(format!("unknown name `{text}`")).at(name.span, "not defined");
        let as_text = format!("to match that name in the code, write `\"{text}\"`");
        error.help(match nearest(text, self.visible(checked, place)) {
            _ if text == "self" => "`self` is the predicate of a template, and means nothing outside one".to_owned(),
            Some(other) if may_be_text => format!("did you mean `{other}`? Or, {as_text}"),
            Some(other) => format!("did you mean `{other}`?"),
            None if !self.syntax[place.namespace].imports_std && text.starts_with(char::is_uppercase) => {
                "define it, or add `import std.` if it is in the standard library".to_owned()
            }
            None if may_be_text => as_text,
            None => "define it, or declare it with `input`".to_owned(),
        })
    }

    fn in_library(&self, viewer: &Namespace, name: &str) -> Option<Meaning> {
        let binding = self.bindings[self.syntax.library?.index()].get(name)?;
        (binding.documented || viewer.is_lowered).then_some(binding.meaning)
    }

    fn visible<'s>(&'s self, checked: &'s Checked, place: Place) -> impl Iterator<Item = &'s str> {
        let namespace = &self.syntax[place.namespace];
        let template = place.template.into_iter().map(|template| &checked[template]);
        let local = template.flat_map(|template| template.holes.keys().chain(template.heads.keys()));
        let packs = namespace.lenders.iter().copied().chain([place.namespace]);
        let library = self.syntax.library.into_iter().filter(|_| namespace.imports_std);
        let names = |namespace: NamespaceId| self.bindings[namespace.index()].keys().copied();
        let public = library.flat_map(names).filter(|name| self.in_library(namespace, name).is_some());
        local.map(String::as_str).chain(packs.flat_map(names)).chain(public)
    }
}
