//! All of a compiled query that is not code.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use crate::{Kind, Table, Value};

/// What a query reads and what it gives.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Query {
    /// The name of its file.
    pub name: String,
    /// The id of the plan's rule that its findings belong to, if it has findings.
    pub rule: Option<String>,
    /// The tables that it is given, with their numbers.
    pub inputs: Vec<(usize, Input)>,
    /// The constants that its code refers to.
    pub constants: Vec<Value>,
    /// Its query predicates as written, then its `select`.
    pub selections: Vec<Selection>,
}

/// Where a table comes from.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Input {
    /// The output of the linear plan that has this name.
    Set(String),
    /// The binary relation of the code graph that has this name.
    Edges(String),
    /// Something that nodes have.
    Property(Property),
    /// These rows.
    Rows(Table),
    /// A file of facts. It is read, and replaced by its rows, before the query runs.
    External(External),
}

/// A relation whose first column is a node.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Property {
    /// Each text that a Codesearch literal matches it by.
    Label,
    /// Those of them that have no dot.
    SimpleLabel,
    /// Its file's path, then the line and the column of its start, then those of its end.
    Place,
    /// The start of its source text.
    Text,
}

/// An `external` predicate.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct External {
    /// Its name, which is also that of its file.
    pub name: String,
    /// The folder of the file that declares it.
    pub folder: PathBuf,
    /// The types of its columns.
    pub columns: Vec<Kind>,
}

/// A table that the user sees.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Selection {
    /// Its number.
    pub table: usize,
    /// The columns of `order by`, each with whether it is descending.
    pub order: Vec<(usize, bool)>,
}

impl Selection {
    /// The rows of `table` in the order that was asked for, and else ascending.
    pub fn sorted<'t>(&self, table: &'t Table) -> Vec<&'t [Value]> {
        let mut rows: Vec<_> = table.rows().collect();
        rows.sort_by(|a, b| {
            let order = |&(column, descending): &(usize, bool)| {
                if descending { b[column].cmp(&a[column]) } else { a[column].cmp(&b[column]) }
            };
            self.order.iter().map(order).find(|order| order.is_ne()).unwrap_or_else(|| a.cmp(b))
        });
        rows
    }
}

/// The message of a finding, from the columns after its node.
///
/// Each `$@` in the first takes two more columns, a node and the words for it. Any that are left follow after `|`.
pub fn message(columns: &[Value], show: impl Fn(&Value) -> String) -> String {
    let Some((first, mut rest)) = columns.split_first() else { return String::new() };
    let mut message = String::new();
    for part in show(first).split_inclusive("$@") {
        match (part.strip_suffix("$@"), rest) {
            (Some(before), [Value::Node(_), words, later @ ..]) => {
                message.extend([before, &show(words)]);
                rest = later;
            }
            _ => message += part,
        }
    }
    rest.iter().fold(message, |message, column| message + " | " + &show(column))
}
