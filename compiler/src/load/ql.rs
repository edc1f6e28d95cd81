//! The QL files of a program. They are compiled after all else is read, since they may cite it.

use std::path::{Path, PathBuf};

use super::{Loader, NamespaceId, Request};
use crate::diagnostic::Diagnostic;
use crate::normal::QlQuery;
use crate::ql::{self, Unit};
use crate::source::{FileId, Span};
use crate::syntax::ast::ItemKind;

impl Loader {
    pub(super) fn ql_unit(&mut self, file: FileId, path: PathBuf, lenders: Vec<NamespaceId>) {
        if self.ql_units.iter().all(|unit| unit.file != file) {
            self.ql_units.push(Unit { file, path, lenders, is_ad_hoc: false });
        }
    }

    /// Loads a QL file that takes the place of all outputs and reported rules.
    pub(crate) fn ql_query(&mut self, path: &Path, lenders: Vec<NamespaceId>) {
        let request = Request { path: path.to_owned(), mention: None };
        let file = self.read(&request).map_err(|error| request.error(error));
        let unit = |file| Unit { file, path: request.path, lenders, is_ad_hoc: true };
        self.ql_units = self.errors.recover(file).map(unit).into_iter().collect();
    }

    /// Reads a file that the text at `mention` asks for.
    pub(crate) fn read_mentioned(&mut self, path: &Path, mention: Span) -> Result<FileId, Diagnostic> {
        let request = Request { path: path.to_owned(), mention: Some(mention) };
        self.read(&request).map_err(|error| request.error(error))
    }

    pub(crate) fn lower_ql(&mut self) -> Vec<QlQuery> {
        // A Codesearch query has no use for them.
        let units = if self.syntax.queries.is_empty() { std::mem::take(&mut self.ql_units) } else { Vec::new() };
        if units.iter().any(|unit| unit.is_ad_hoc) {
            self.silence();
        }
        let mut queries = Vec::new();
        for (number, unit) in units.iter().enumerate() {
            match ql::compile(self, unit, number) {
                Ok(query) => queries.extend(query),
                Err(errors) => self.errors.extend(errors),
            }
        }
        // A library that two queries import is warned of twice.
        let mut seen = std::collections::HashSet::new();
        self.warnings.retain(|warning| seen.insert(warning.clone()));
        queries
    }

    /// Leaves the packs their definitions, and nothing to report or to output.
    fn silence(&mut self) {
        for namespace in &mut self.syntax.namespaces {
            namespace.items.retain(|item| !matches!(item.kind, ItemKind::Outputs(_)));
            for item in &mut namespace.items {
                if let ItemKind::Clause(attribute, _) = &mut item.kind {
                    *attribute = None;
                }
            }
        }
    }
}
