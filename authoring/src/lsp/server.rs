//! The answers to an editor's requests.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use serde_json::{Value, json};
use starlang_dl_checker::{Codebase, fingerprint};
use starlang_dl_compiler::compile_edited;
use starlang_dl_compiler::outline::{self, Definition};
use starlang_dl_stdlib::{CODE, File, RULES};

use super::document::{Document, has_extension, library_folder};
use super::{ql, uri};
use crate::complete::{Completion, Cursor, Kind, Notation, Slot, complete};
use crate::{Project, Rules};

pub(super) struct Server<'a> {
    /// By URI.
    open: BTreeMap<String, Document>,
    root: Option<PathBuf>,
    rules: &'a Rules<'a>,
    /// The workspace's code with its fingerprint. It is analysed when a literal is first asked for.
    project: OnceCell<Option<(u64, Project<'a>)>>,
}

impl<'a> Server<'a> {
    pub(super) fn new(root: Option<PathBuf>, rules: &'a Rules<'a>) -> Self {
        Self { open: BTreeMap::new(), root, rules, project: OnceCell::new() }
    }

    /// Takes a notification, and gives the diagnostics to publish.
    pub(super) fn hear(&mut self, method: &str, params: &Value) -> Vec<Value> {
        let Some(uri) = params["textDocument"]["uri"].as_str() else { return Vec::new() };
        let latest = params["contentChanges"].as_array().and_then(|changes| changes.last());
        let mut closed = None;
        match (method, latest.unwrap_or(&params["textDocument"])["text"].as_str()) {
            ("textDocument/didOpen" | "textDocument/didChange", Some(text)) => {
                self.open.insert(uri.to_owned(), Document { path: uri::to_path(uri), text: text.to_owned() });
            }
            ("textDocument/didClose", _) => {
                closed = self.open.remove(uri).map(|_| json!({ "uri": uri, "diagnostics": [] }))
            }
            ("textDocument/didSave", _) => {
                let is_stale = |(known, _): &(u64, _)| fingerprint(self.root.as_slice()).ok() != Some(*known);
                if self.project.get().and_then(Option::as_ref).is_some_and(is_stale) {
                    self.project.take();
                }
            }
            _ => return Vec::new(),
        }
        // One file's definitions are another's names.
        let mut documents: Vec<_> = self.open.iter().collect();
        documents.sort_by_key(|(other, _)| *other != uri);
        let publish = |(uri, document)| json!({ "uri": uri, "diagnostics": self.diagnostics(document) });
        closed.into_iter().chain(documents.into_iter().map(publish)).collect()
    }

    fn diagnostics(&self, document: &Document) -> Value {
        let problems = document.problems(self.open.values()).into_iter();
        Value::from_iter(problems.map(|problem| {
            let range = document.range(&problem.place.map_or(0..0, |(_, range)| range));
            json!({ "range": range, "severity": 1, "source": "starlang", "message": problem.message })
        }))
    }

    /// `None` for a method that is not served.
    pub(super) fn answer(&self, method: &str, params: &Value) -> Option<Value> {
        let answer = match method {
            "textDocument/completion" => Self::completion,
            "textDocument/hover" => Self::hover,
            "textDocument/definition" => Self::definition,
            _ => return None,
        };
        let document = params["textDocument"]["uri"].as_str().and_then(|uri| self.open.get(uri));
        let document = document.filter(|document| !document.is_yaml());
        Some(document.and_then(|it| answer(self, it, it.offset(&params["position"]))).unwrap_or_default())
    }

    /// Those of the file, of its imports, of its folder and of the standard library, in this order.
    fn definitions(&self, document: &Document) -> Vec<Definition> {
        let edits = self.open.values().filter_map(|it| Some((it.path.as_deref()?, it.text.as_str())));
        let imported = document.path.as_deref().and_then(|path| compile_edited(path, edits).ok()).map(|it| it.files);
        let folder = document.path.as_deref().and_then(|path| fs::read_dir(path.parent()?).ok());
        let mut beside: Vec<_> = folder.into_iter().flatten().flatten().map(|entry| entry.path()).collect();
        beside.sort();
        let others = imported.into_iter().flatten().chain(beside);
        let (extension, library) =
            if document.is_ql() { ("qll", &*outline::ql_library().1) } else { ("star", outline::library()) };
        let others = others.filter(|path| has_extension(path, &[extension]) && Some(path) != document.path.as_ref());
        let mut all = document.outline();
        all.extend(others.filter_map(|path| self.document(path)).flat_map(|other| other.outline()));
        all.extend_from_slice(library);
        let mut seen = std::collections::HashSet::new();
        all.retain(|definition| seen.insert(definition.name.clone()));
        all
    }

    fn document(&self, path: PathBuf) -> Option<Document> {
        match self.open.values().find(|document| document.path.as_ref() == Some(&path)) {
            Some(open) => Some(Document { path: Some(path), text: open.text.clone() }),
            None => Document::read(path),
        }
    }

    fn completion(&self, document: &Document, offset: usize) -> Option<Value> {
        if document.is_ql() {
            return Some(ql::completion(document, offset, &self.definitions(document)));
        }
        let cursor = Cursor::new(&document.text, offset, Notation::File);
        let load = || {
            let roots = [self.root.clone()?];
            Some((fingerprint(&roots).ok()?, Project::new(Codebase::for_queries(&roots, None).ok()?, self.rules)))
        };
        let project = if cursor.slot == Slot::Text { Some(self.project.get_or_init(load)) } else { self.project.get() };
        let found = complete(&cursor, &self.definitions(document), project.and_then(|it| Some(&it.as_ref()?.1)));
        let range = document.range(&found.replaces);
        let items = found.items.iter().enumerate().map(|(rank, item)| {
            let kind = match item.kind {
                Kind::Template => 3,
                Kind::Input => 5,
                Kind::Predicate => 6,
                Kind::Literal => 12,
                Kind::Keyword => 14,
            };
            json!({
                "label": item.text, "kind": kind, "detail": item.summary(), "sortText": format!("{rank:04}"),
                "documentation": { "kind": "markdown", "value": item.doc },
                "textEdit": { "range": range, "newText": item.text },
            })
        });
        Some(json!({ "isIncomplete": true, "items": Value::from_iter(items) }))
    }

    fn meaning(&self, document: &Document, offset: usize) -> Option<Definition> {
        if document.is_ql() {
            return ql::meaning(document, offset, self.definitions(document));
        }
        let word = document.word(offset);
        let is_text = Cursor::new(&document.text, word.start, Notation::File).slot == Slot::Text;
        self.definitions(document).into_iter().find(|it| !is_text && it.name == document.text[word.clone()])
    }

    fn hover(&self, document: &Document, offset: usize) -> Option<Value> {
        let meaning = self.meaning(document, offset)?;
        let (language, signature) = if document.is_ql() {
            ("ql", ql::signature(&meaning))
        } else {
            ("starlang", meaning.name.clone() + &Completion::of(&meaning).signature)
        };
        let value = format!("```{language}\n{signature}\n```\n\n{}", meaning.doc);
        Some(
            json!({ "contents": { "kind": "markdown", "value": value }, "range": document.range(&document.word(offset)) }),
        )
    }

    fn definition(&self, document: &Document, offset: usize) -> Option<Value> {
        let meaning = self.meaning(document, offset)?;
        let code = document.is_ql().then(|| File { text: &outline::ql_library().0, ..CODE });
        let path = match RULES.iter().chain(&code).find(|file| file.path == meaning.file) {
            Some(file) => {
                let path = library_folder().join(file.path);
                if fs::read_to_string(&path).ok().as_deref() != Some(file.text) {
                    fs::create_dir_all(path.parent()?).and_then(|()| fs::write(&path, file.text)).ok()?;
                }
                path
            }
            None if meaning.file == document.name() => {
                let (uri, _) = self.open.iter().find(|(_, open)| std::ptr::eq(*open, document))?;
                return Some(json!({ "uri": uri, "range": document.range(&meaning.range) }));
            }
            None => PathBuf::from(&meaning.file),
        };
        Some(json!({ "uri": uri::of_path(&path), "range": self.document(path)?.range(&meaning.range) }))
    }
}
