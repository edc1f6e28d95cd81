//! `starlang eval`: a program on facts, with no code.

use std::fs;
use std::path::Path;

use indexmap::IndexSet;
use starlang::engine::{Database, Node, Program as _};
use starlang_dl_checker::{self as checker, Access, write_file, write_output, write_rows};
use starlang_dl_compiler::Passes;
use starlang_dl_compiler::normal::{Program, QlQuery, Tier};
use starlang_dl_general::{Input, Limits, Query, Table, Value};
use starlang_dl_interpreter::TextFacts;

use crate::error::Error;
use crate::facts::{self, FactFile};
use crate::{build, rules};

pub(crate) fn eval(file: &Path, fact_folder: Option<&Path>, output_folder: &Path, limits: Limits) -> Result<(), Error> {
    let program = rules::compile(&[file], Passes::default())?;
    match &program.queries[..] {
        [] => write_outputs(&program, fact_folder.unwrap_or(Path::new(".")), output_folder),
        [query] if file.is_file() && !query.reads_code && program.reports.is_empty() => {
            write_selections(&program, query, fact_folder, limits, None)
        }
        _ => Err(Error::NotSelfContained),
    }
}

fn write_outputs(program: &Program, fact_folder: &Path, output_folder: &Path) -> Result<(), Error> {
    if program.outputs.is_empty() {
        return Err(Error::NoOutput);
    }
    let mut facts = TextFacts::default();
    for input in &program.inputs {
        let file = FactFile::read(fact_folder, &input.name, 1)?;
        facts.extend_set(&input.name, file.rows().map(|(_, row)| row));
    }
    for input in &program.edges {
        let file = FactFile::read(fact_folder, &input.name, 2)?;
        facts.extend_edges(&input.name, file.rows().filter_map(|(_, row)| row.split_once('\t')));
    }
    let (database, values) = facts.finish();
    let interpreter = rules::interpret(program);
    let evaluation = interpreter.run(&database);

    fs::create_dir_all(output_folder).map_err(|cause| checker::Error::Write(output_folder.to_owned(), cause))?;
    for (index, output) in interpreter.outputs().iter().enumerate() {
        let mut texts: Vec<_> = values.texts(evaluation.output(index)).collect();
        texts.sort_unstable();
        let file = output_folder.join(format!("{}.csv", output.name));
        write_file(&file, Access::Data, |out| texts.iter().try_for_each(|text| writeln!(out, "{text}")))?;
    }
    Ok(())
}

/// Prints the rows of a query that does not import `code`.
pub(crate) fn write_selections(
    program: &Program,
    query: &QlQuery,
    fact_folder: Option<&Path>,
    limits: Limits,
    output: Option<&Path>,
) -> Result<(), Error> {
    let data = facts::complete(&query.data, fact_folder)?;
    let tables = match &query.tier {
        Tier::Linear { inputs } => on_the_plan(program, inputs, &data),
        Tier::General { .. } => {
            let inputs = given(&data).map(|(number, rows)| (number, rows.clone())).collect();
            let queries = build::queries(&[query], vec![data])?;
            queries.run(0, inputs, limits).map_err(|cause| checker::Error::Stopped(query.data.name.clone(), cause))?
        }
    };
    Ok(write_output(output, |out| write_rows(&query.data.selections, &tables, Value::to_string, out))?)
}

fn given(query: &Query) -> impl Iterator<Item = (usize, &Table)> {
    query
        .inputs
        .iter()
        .filter_map(|(number, input)| if let Input::Rows(rows) = input { Some((*number, rows)) } else { None })
}

/// Each value of the facts and the constants is a node.
fn on_the_plan(program: &Program, names: &[String], query: &Query) -> Vec<Table> {
    let values: IndexSet<Value> = given(query).flat_map(|(_, table)| table.rows().flatten().copied()).collect();
    let node = |value: &Value| values.get_index_of(value).unwrap_or_default() as Node;
    let mut database = Database::new(values.len());
    for (number, table) in given(query) {
        match table.rows().next() {
            Some([_, _]) => {
                database.insert_edges(&names[number], table.rows().map(|row| (node(&row[0]), node(&row[1]))).collect())
            }
            _ => database.insert_set(&names[number], table.rows().flatten().map(node).collect()),
        }
    }
    let interpreter = rules::interpret(program);
    let evaluation = interpreter.run(&database);
    let table = |output| evaluation.output(output).iter().map(|node| [values[node as usize]]).collect();
    (0..query.selections.len()).map(table).collect()
}
