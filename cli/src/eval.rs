//! `starlang eval`: a program on tab-separated facts, laid out as for Soufflé.

use std::fs;
use std::path::Path;

use starlang::engine::Program;
use starlang_dl_checker::{self as checker, Access, warn, write_file};
use starlang_dl_compiler::Passes;
use starlang_dl_interpreter::TextFacts;
use starlang_dl_text::Decoded;

use crate::error::Error;
use crate::rules;

pub(crate) fn eval(file: &Path, fact_folder: &Path, output_folder: &Path) -> Result<(), Error> {
    let program = rules::compile(&[file], Passes::default())?;
    if program.outputs.is_empty() {
        return Err(Error::NoOutput);
    }
    let mut facts = TextFacts::default();
    for input in &program.inputs {
        let text = read(fact_folder, &input.name, 1)?;
        facts.extend_set(&input.name, rows(&text).map(|(_, row)| row));
    }
    for input in &program.edges {
        let text = read(fact_folder, &input.name, 2)?;
        facts.extend_edges(&input.name, rows(&text).filter_map(|(_, row)| row.split_once('\t')));
    }
    let (database, values) = facts.finish();
    let interpreter = rules::interpret(&program);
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

/// The text of an input's file, whose every row is known to have the expected number of columns.
fn read(folder: &Path, name: &str, expected: usize) -> Result<String, Error> {
    let file = folder.join(format!("{name}.facts"));
    let decoded = Decoded::new(fs::read(&file).map_err(|cause| Error::Facts(file.clone(), cause))?);
    decoded.warning(file.display()).into_iter().for_each(warn);
    let text = decoded.text;
    if let Some((line, _)) = rows(&text).find(|(_, row)| row.split('\t').any(|value| value != value.trim())) {
        warn(format_args!(
            "{}:{line}: a value starts or ends with a space, which counts as part of it",
            file.display()
        ));
    }
    let misfit = rows(&text).map(|(line, row)| (line, row.split('\t').count())).find(|&(_, found)| found != expected);
    match misfit {
        Some((line, found)) => Err(Error::Columns { file, line, expected, found }),
        None => Ok(text),
    }
}

/// The lines that are not blank, with their numbers.
fn rows(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines()).filter(|(_, row)| !row.trim().is_empty())
}
