//! Compiles rules for the commands, and shows what the compiler has to say.

use std::io::Write;
use std::path::{Path, PathBuf};

use starlang_dl_checker::{printable, warn, write_stdout};
use starlang_dl_compiler::emit::{self, rust::Declaration};
use starlang_dl_compiler::normal::{Domain, Program};
use starlang_dl_compiler::plan::Plan;
use starlang_dl_compiler::{Diagnostics, Passes, Style, compile_packs, compile_query};
use starlang_dl_interpreter::Interpreter;

use crate::arguments::Stage;
use crate::error::Error;
use crate::shipped;

pub(crate) fn compile(packs: &[impl AsRef<Path>], passes: Passes) -> Result<Program, Error> {
    tell(compile_packs(&shipped::resolve(packs), passes)).map_err(Error::Rules)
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
    tell(compile_query(text, &shipped::resolve(packs), passes)).map_err(Error::Rules)
}

pub(crate) fn interpret(program: &Program) -> Interpreter {
    Interpreter::new(Plan::new(program))
}

/// Checks each pack by itself, since separate programs may well use the same names.
pub(crate) fn check(packs: &[PathBuf], passes: Passes) -> Result<(), Error> {
    match packs.iter().filter_map(|pack| tell(compile_packs(&shipped::resolve(&[pack]), passes)).err()).sum() {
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
    Ok(write_stdout(|out| text.lines().try_for_each(|line| writeln!(out, "{}", printable(line))))?)
}

/// Prints the warnings, or the errors, of which it keeps the number.
fn tell(compiled: Result<Program, Diagnostics>) -> Result<Program, usize> {
    compiled.inspect(|program| program.warnings.iter().for_each(warn)).map_err(|errors| {
        // The exit status still tells, if standard error is gone.
        let _ = writeln!(anstream::stderr(), "{}\n", errors.render(Style::Colored));
        errors.len()
    })
}
