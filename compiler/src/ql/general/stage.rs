//! The function that computes one component.

use std::collections::BTreeMap;
use std::fmt::Write;

use indexmap::IndexSet;

use super::Generated;
use super::clause::{Clause, list};
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::ql::Fallible;
use crate::ql::logic::{Logic, PredicateId, Term};
use crate::ql::order::{Source, Step, Variables};

/// Ascent hashes a row as a tuple, and Rust does that for up to 12 columns. Any other row is one array.
pub(super) fn is_tuple(width: usize) -> bool {
    (1..=12).contains(&width)
}

pub(super) struct Stage<'a> {
    pub(super) logic: &'a Logic,
    pub(super) generated: &'a mut Generated,
    /// The tables that it computes.
    members: Vec<usize>,
    /// The width of each table that ascent reads or computes.
    pub(super) relations: BTreeMap<usize, usize>,
    /// The tables that closures read, each with the columns of its key.
    pub(super) indexes: IndexSet<(usize, Vec<usize>)>,
    /// Each comes after those that it calls.
    pub(super) closures: Vec<String>,
    pub(super) temporaries: usize,
    pub(super) longest: usize,
    rules: Vec<String>,
}

impl<'a> Stage<'a> {
    pub(super) fn new(logic: &'a Logic, members: &[PredicateId], generated: &'a mut Generated) -> Self {
        let table =
            |&it: &PredicateId| (generated.tables.insert_full(Source::Predicate(it)).0, logic[it].parameters.len());
        let relations: BTreeMap<_, _> = members.iter().map(table).collect();
        let (members, (indexes, closures, rules)) = (relations.keys().copied().collect(), Default::default());
        Self { logic, generated, members, relations, indexes, closures, temporaries: 0, longest: 0, rules }
    }

    pub(super) fn table(&mut self, source: &Source) -> usize {
        self.generated.tables.insert_full(source.clone()).0
    }

    pub(super) fn rule(&mut self, head: PredicateId, steps: &[Step]) -> Fallible<()> {
        let predicate = &self.logic[head];
        let mut clauses = self.clauses(steps, &mut Variables::new(), true);
        if self.longest > limits::QL_STEPS {
            let error =
                Diagnostic::new(format!("a conjunction has more conditions than the limit of {}", limits::QL_STEPS));
            return Err(error.at(predicate.name.span, "in this").help("move a part of it into a predicate"));
        }
        clauses.extend(clauses.is_empty().then(|| Clause::If("true".to_owned())));
        let columns = list(predicate.parameters.iter().map(|&parameter| self.value(Term::Variable(parameter))));
        let columns = if is_tuple(predicate.parameters.len()) { columns } else { format!("[{columns}]") };
        let table = self.table(&Source::Predicate(head));
        self.rules.push(format!("r{table}({columns}) <-- {};", list(clauses.iter().map(Clause::for_ascent))));
        Ok(())
    }

    /// The function, and its tables if it must be repeated.
    pub(super) fn finish(self, number: usize) -> (String, Option<Vec<usize>>) {
        let (mut before, mut program, mut after) = (String::new(), String::new(), String::new());
        for (position, (table, columns)) in self.indexes.iter().enumerate() {
            _ = writeln!(before, "    let i{position} = tables.index({table}, &{columns:?});");
        }
        self.closures.iter().for_each(|closure| before += closure);
        for (table, &width) in &self.relations {
            let columns = |spell: fn(usize) -> String| list((0..width).map(spell));
            let (types, packed, unpacked) = if is_tuple(width) {
                let unpacked = format!("[{}]", columns(|column| format!("row.{column}")));
                (columns(|_| "Value".to_owned()), columns(|column| format!("row[{column}]")), unpacked)
            } else {
                (
                    format!("[Value; {width}]"),
                    format!("[{}]", columns(|column| format!("row[{column}]"))),
                    "row.0".to_owned(),
                )
            };
            if self.members.contains(table) {
                _ = writeln!(program, "        relation r{table}({types});");
                _ = writeln!(after, "    tables.put({table}, done.r{table}.iter().map(|row| {unpacked}).collect());");
            } else {
                _ = writeln!(before, "    let t{table} = tables.get({table}).rows().map(|row| ({packed},)).collect();");
                _ = writeln!(program, "        relation r{table}({types}) = t{table};");
            }
        }
        self.rules.iter().for_each(|rule| _ = writeln!(program, "        {rule}"));
        let function = format!(
            "\nfn stage_{number}(tables: &mut Tables, c: &[Value]) {{\n{before}    let done = ascent::ascent_run! {{\n{program}    }};\n{after}}}\n"
        );
        let reads_itself = self.indexes.iter().any(|(table, _)| self.members.contains(table));
        (function, reads_itself.then_some(self.members))
    }
}
