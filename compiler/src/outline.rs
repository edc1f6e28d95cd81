//! What rule text defines and what a query is made of, for editors and the reference. Broken items are left out.

use std::ops::Range;
use std::sync::LazyLock;

use crate::diagnostic::Errors;
use crate::ql;
use crate::source::{Author, FileId, Spanned};
use crate::syntax::ast::{ItemKind, Name, Query};
use crate::syntax::{parse_items, parse_query};

/// A name that rules can cite.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Definition {
    /// What rules call it.
    pub name: String,
    /// What it is.
    pub kind: DefinitionKind,
    /// The holes of a template, or the columns of an input.
    pub holes: Vec<String>,
    /// The doc comment.
    pub doc: String,
    /// The name of its file.
    pub file: String,
    /// The bytes of its name there.
    pub range: Range<usize>,
}

/// What a [`Definition`] is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DefinitionKind {
    /// A template.
    Template,
    /// A derived predicate.
    Predicate,
    /// A relation of facts.
    Input,
    /// A class of QL, or an alias.
    Class,
    /// A module of QL.
    Module,
}

/// The definitions in a text, sorted by name. A predicate with several rules stands at its documented or its first one.
pub fn definitions(file: &str, text: &str) -> Vec<Definition> {
    let mut all = Vec::new();
    for item in parse_items(FileId::new(0), text, &mut Errors::default()) {
        let mut add = |kind, name: Name, holes: Vec<Name>| {
            let (range, holes) = (name.span.range(), holes.into_iter().map(|hole| hole.value).collect());
            all.push(Definition { name: name.value, kind, holes, doc: item.doc.clone(), file: file.to_owned(), range });
        };
        match item.kind {
            ItemKind::Template(template) => add(DefinitionKind::Template, template.name, template.holes),
            ItemKind::Clause(_, clause) => add(DefinitionKind::Predicate, clause.head, Vec::new()),
            ItemKind::Inputs(atoms) => {
                atoms.into_iter().for_each(|atom| add(DefinitionKind::Input, atom.name, atom.variables.value));
            }
            _ => {}
        }
    }
    each_once(all)
}

/// The public definitions of the standard library, sorted by name.
pub fn library() -> &'static [Definition] {
    static PUBLIC: LazyLock<Vec<Definition>> = LazyLock::new(|| {
        let all = starlang_dl_stdlib::RULES.iter().flat_map(|file| definitions(file.path, file.text));
        each_once(all.filter(|definition| !definition.doc.is_empty()).collect())
    });
    &PUBLIC
}

/// The declarations in QL text, in its order. A member is named `Class.member`.
pub fn ql_definitions(file: &str, text: &str) -> Vec<Definition> {
    ql::outline::definitions(file, text, Author::User)
}

/// The text of what `import code` brings into QL, and its public declarations.
pub fn ql_library() -> &'static (String, Vec<Definition>) {
    static CODE: LazyLock<(String, Vec<Definition>)> = LazyLock::new(|| {
        let text = ql::library::text([]);
        let definitions = ql::outline::definitions(starlang_dl_stdlib::CODE.path, &text, Author::Library);
        (text, definitions)
    });
    &CODE
}

/// The keywords of QL.
pub fn ql_keywords() -> &'static [&'static str] {
    &ql::KEYWORDS
}

fn each_once(mut all: Vec<Definition>) -> Vec<Definition> {
    all.sort_by(|a, b| (&a.name, a.doc.is_empty()).cmp(&(&b.name, b.doc.is_empty())));
    all.dedup_by(|a, b| a.name == b.name);
    all
}

/// A sub-expression of a query.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Part {
    /// How many parts it lies in.
    pub depth: usize,
    /// Its bytes in the query.
    pub range: Range<usize>,
    /// Whether it is a string, a pattern, a number or a boolean.
    pub is_literal: bool,
}

/// The query and all its sub-expressions, each before its own. A query that does not parse has none.
pub fn query_parts(text: &str) -> Vec<Part> {
    fn visit(query: &Spanned<Query>, depth: usize, parts: &mut Vec<Part>) {
        parts.push(Part { depth, range: query.span.range(), is_literal: matches!(query.value, Query::Literal(_)) });
        let operands = match &query.value {
            Query::Reference(_, operands) | Query::And(operands) | Query::Or(operands) => operands,
            Query::Not(operand) => std::slice::from_ref(&**operand),
            Query::All | Query::Literal(_) | Query::Imported(_) => &[],
        };
        operands.iter().for_each(|operand| visit(operand, depth + 1, parts));
    }
    let mut parts = Vec::new();
    parse_query(FileId::new(0), text).iter().for_each(|query| visit(query, 0, &mut parts));
    parts
}
