//! Reads tab-separated facts, laid out as for Soufflé.

use std::fs;
use std::path::{Path, PathBuf};

use starlang_dl_checker::warn;
use starlang_dl_general::{External, Input, Kind, Query, Table};
use starlang_dl_text::Decoded;

use crate::error::Error;

/// A file whose every row is known to have the expected number of columns.
pub(crate) struct FactFile {
    path: PathBuf,
    text: String,
}

impl FactFile {
    pub(crate) fn read(folder: &Path, name: &str, expected: usize) -> Result<Self, Error> {
        let path = folder.join(format!("{name}.facts"));
        let decoded = Decoded::new(fs::read(&path).map_err(|cause| Error::Facts(path.clone(), cause))?);
        decoded.warning(path.display()).into_iter().for_each(warn);
        let file = Self { path, text: decoded.text };
        if let Some((line, _)) = file.rows().find(|(_, row)| row.split('\t').any(|value| value != value.trim())) {
            let path = file.path.display();
            warn(format_args!("{path}:{line}: a value starts or ends with a space, which counts as part of a text"));
        }
        let misfit =
            file.rows().map(|(line, row)| (line, row.split('\t').count())).find(|&(_, found)| found != expected);
        match misfit {
            Some((line, found)) => Err(Error::Columns { file: file.path, line, expected, found }),
            None => Ok(file),
        }
    }

    /// The lines that are not blank, with their numbers.
    pub(crate) fn rows(&self) -> impl Iterator<Item = (usize, &str)> {
        (1..).zip(self.text.lines()).filter(|(_, row)| !row.trim().is_empty())
    }
}

/// `query` with the rows of its external predicates, from `folder` or else from beside their declarations.
pub(crate) fn complete(query: &Query, folder: Option<&Path>) -> Result<Query, Error> {
    let mut query = query.clone();
    for (_, input) in &mut query.inputs {
        if let Input::External(external) = input {
            *input = Input::Rows(table(external, folder.unwrap_or(&external.folder))?);
        }
    }
    Ok(query)
}

fn table(External { name, columns, .. }: &External, folder: &Path) -> Result<Table, Error> {
    let file = FactFile::read(folder, name, columns.len())?;
    let row = |(line, row): (usize, &str)| -> Result<Vec<_>, _> {
        let values = row.split('\t').zip(columns).map(|(text, kind)| {
            kind.parse(if *kind == Kind::String { text } else { text.trim() }).ok_or_else(|| Error::Value {
                file: file.path.clone(),
                line,
                text: text.to_owned(),
                kind: kind.name(),
            })
        });
        values.collect()
    };
    file.rows().map(row).collect()
}
