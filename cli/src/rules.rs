//! Compiles rules for the commands, and shows what the compiler has to say.

use std::io::Write;
use std::path::{Path, PathBuf};

use starlang_dl_checker::write_stdout;
use starlang_dl_compiler::emit::{self, rust::Declaration};
use starlang_dl_compiler::normal::{Domain, Program};
use starlang_dl_compiler::plan::Plan;
use starlang_dl_compiler::{Diagnostics, Passes, Style, compile_packs, compile_query};
use starlang_dl_interpreter::Interpreter;

use crate::arguments::Stage;
use crate::error::Error;
use crate::shipped;

pub(crate) fn compile(packs: &[impl AsRef<Path>], passes: Passes) -> Result<Program, Error> {
    compile_packs(&shipped::resolve(packs), passes).map_err(|errors| Error::Rules(show(&errors)))
}

/// Compiles packs that are to run on code. Rules that could find nothing would pass any code, so they are refused.
pub(crate) fn for_code(packs: &[PathBuf], passes: Passes) -> Result<Program, Error> {
    match compile(packs, passes)? {
        program if program.reports.is_empty() && packs.iter().any(|pack| pack.ends_with("local-sources")) => {
            Err(Error::OnlySources)
        }
        program if program.reports.is_empty() => Err(Error::NothingReported),
        program if program.domain != Domain::Graph => Err(Error::NoCodeGraph),
        program => Ok(program),
    }
}

pub(crate) fn query(text: &str, packs: &[PathBuf], passes: Passes) -> Result<Program, Error> {
    compile_query(text, &shipped::resolve(packs), passes).map_err(|errors| Error::Rules(show(&errors)))
}

pub(crate) fn interpret(program: &Program) -> Interpreter {
    Interpreter::new(Plan::new(program))
}

/// Checks each pack by itself, since separate programs may well use the same names.
pub(crate) fn check(packs: &[PathBuf], passes: Passes) -> Result<(), Error> {
    match packs
        .iter()
        .filter_map(|pack| compile_packs(&shipped::resolve(&[pack]), passes).err())
        .map(|errors| show(&errors))
        .sum()
    {
        0 => Ok(()),
        errors => Err(Error::Rules(errors)),
    }
}

pub(crate) fn print(pack: &Path, stage: Stage, passes: Passes) -> Result<(), Error> {
    let program = compile(&[pack], passes)?;
    let text = match stage {
        Stage::Normal => program.to_string(),
        Stage::Plan => Plan::new(&program).to_string(),
        Stage::Rust => emit::rust::text(&Plan::new(&program), &Declaration::public("Rules")),
        Stage::Ascent => emit::ascent(&program),
        Stage::Souffle => emit::souffle(&program),
        Stage::Dot => emit::dot(&program),
    };
    Ok(write_stdout(|out| out.write_all(text.as_bytes()))?)
}

/// Prints the errors, and returns their number.
fn show(errors: &Diagnostics) -> usize {
    // The exit status still tells, if standard error is gone.
    let _ = writeln!(anstream::stderr(), "{}\n", errors.render(Style::Colored));
    errors.len()
}
