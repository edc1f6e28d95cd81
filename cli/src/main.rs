//! The `starlang` command: it joins the compiler, the interpreter and the checker, and has little logic of its own.

mod arguments;
mod author;
mod build;
mod error;
mod eval;
mod graph;
mod rules;
mod shipped;
mod test;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use starlang_dl_checker::{Codebase, Outcome, conclude, query, scan, write_completions};

use arguments::Command;
use error::Error;

fn main() -> ExitCode {
    conclude(run(Command::parse()))
}

fn run(command: Command) -> Result<Outcome, Error> {
    match command {
        Command::Scan { packs, marks, mut options } => {
            let configured = options.configure()?;
            let packs = if packs.is_empty() { configured } else { packs };
            if packs.is_empty() {
                return Ok(scan(starlang_dl_rulesets::shipped(), &options)?);
            }
            return Ok(scan(&rules::interpret(&rules::for_code(&packs, marks.passes)?), &options)?);
        }
        Command::Query { query: text, packs, explain, marks, options } => {
            let code = query(&rules::interpret(&rules::query(&text, &packs, marks.passes)?), &options)?;
            if explain {
                author::explain(&text, &code, &packs, &options)?;
            }
        }
        Command::Complete { prefix, subject } => author::complete(&prefix, &subject)?,
        Command::Serve { subject, port } => author::serve(&subject, port)?,
        Command::Lsp { .. } => starlang_dl_authoring::lsp()?,
        Command::Build { packs, output, languages, marks } => build::build(&packs, &output, &languages, marks.passes)?,
        Command::Check { packs, marks } => rules::check(&packs, marks.passes)?,
        Command::Test { packs, beside, marks } => return test::test(&packs, &beside, marks.passes),
        Command::Plan { pack, emit, marks } => rules::print(&pack, emit, marks.passes)?,
        Command::Graph { paths, output, format, jobs } => {
            graph::export(&Codebase::load(&paths, jobs)?, format, output.as_deref())?
        }
        Command::Completions { shell } => write_completions(shell, Command::command())?,
        Command::Eval { file, facts, output } => eval::eval(&file, &facts, &output)?,
    }
    Ok(Outcome::Success)
}
