//! The `starlang` command: it joins the compiler, the interpreter and the checker, and has little logic of its own.

mod arguments;
mod author;
mod build;
mod error;
mod eval;
mod facts;
mod graph;
mod query;
mod rules;
mod shipped;
mod test;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use starlang_dl_checker::{Codebase, Outcome, Rules, conclude, scan, write_completions};
use starlang_dl_general::Queries;

use arguments::Command;
use error::Error;
use rules::Runnable;

fn main() -> ExitCode {
    conclude(run(Command::parse()))
}

fn run(command: Command) -> Result<Outcome, Error> {
    match command {
        Command::Scan { packs, marks, mut options } => {
            let configured = options.configure()?;
            let packs = if packs.is_empty() { configured } else { packs };
            if packs.is_empty() {
                return Ok(scan(Rules { plan: starlang_dl_rulesets::shipped(), general: &Queries::NONE }, &options)?);
            }
            return Ok(scan(Runnable::new(&rules::for_code(&packs, marks.passes)?)?.rules(), &options)?);
        }
        Command::Query { query: text, packs, explain, marks, options } => {
            query::query(&text, &packs, explain, marks.passes, &options)?
        }
        Command::Complete { prefix, subject } => author::complete(&prefix, &subject)?,
        Command::Serve { subject, port } => author::serve(&subject, port)?,
        Command::Lsp { .. } => starlang_dl_authoring::lsp()?,
        Command::Build { packs, output, languages, marks } => build::build(&packs, &output, &languages, marks.passes)?,
        Command::Check { packs, marks } => rules::check(&packs, marks.passes)?,
        Command::Test { packs, beside, marks, limits } => {
            return test::test(&packs, &beside, marks.passes, limits.into());
        }
        Command::Plan { pack, emit, marks } => rules::print(&pack, emit, marks.passes)?,
        Command::Graph { paths, output, format, jobs } => {
            graph::export(&Codebase::load(&paths, jobs)?, format, output.as_deref())?
        }
        Command::Completions { shell } => write_completions(shell, Command::command())?,
        Command::Eval { file, facts, output, limits } => eval::eval(&file, facts.as_deref(), &output, limits.into())?,
    }
    Ok(Outcome::Success)
}
