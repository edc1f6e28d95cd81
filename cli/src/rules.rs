//! Compiles rules for the commands, and shows what the compiler has to say.

use std::io::Write;
use std::path::{Path, PathBuf};

use starlang_dl_checker::{Rules, printable, warn, write_stdout};
use starlang_dl_compiler::emit::{self, rust::Declaration};
use starlang_dl_compiler::normal::{Domain, Program, QlQuery, Tier};
use starlang_dl_compiler::plan::Plan;
use starlang_dl_compiler::{Diagnostics, Passes, Style, compile_packs, compile_ql_query, compile_query};
use starlang_dl_general::{Queries, Query};
use starlang_dl_interpreter::Interpreter;

use crate::arguments::Stage;
use crate::error::Error;
use crate::{build, facts, shipped};

/// A program with the code of its general tier compiled.
pub(crate) struct Runnable {
    plan: Interpreter,
    general: Queries,
}

impl Runnable {
    pub(crate) fn new(program: &Program) -> Result<Self, Error> {
        Self::with(program, &general_rules(program))
    }

    /// Of the general tier, it has just `queries`.
    pub(crate) fn with(program: &Program, queries: &[&QlQuery]) -> Result<Self, Error> {
        Ok(Self { plan: interpret(program), general: build::queries(queries, with_facts(queries)?)? })
    }

    pub(crate) fn rules(&self) -> Rules<'_> {
        Rules { plan: &self.plan, general: &self.general }
    }
}

/// The queries whose findings come from the general tier.
pub(crate) fn general_rules(program: &Program) -> Vec<&QlQuery> {
    program
        .queries
        .iter()
        .filter(|query| query.data.rule.is_some() && matches!(query.tier, Tier::General { .. }))
        .collect()
}

pub(crate) fn with_facts(queries: &[&QlQuery]) -> Result<Vec<Query>, Error> {
    queries.iter().map(|query| facts::complete(&query.data, None)).collect()
}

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
        program => {
            for query in program.queries.iter().filter(|query| query.data.rule.is_none()) {
                warn(format_args!("`{}` is not run: a rule has an `@id`, and selects a node", query.data.name));
            }
            Ok(program)
        }
    }
}

pub(crate) fn query(text: &str, packs: &[PathBuf], passes: Passes) -> Result<Program, Error> {
    tell(compile_query(text, &shipped::resolve(packs), passes)).map_err(Error::Rules)
}

pub(crate) fn ql_query(file: &Path, packs: &[PathBuf], passes: Passes) -> Result<Program, Error> {
    tell(compile_ql_query(file, &shipped::resolve(packs), passes)).map_err(Error::Rules)
}

pub(crate) fn interpret(program: &Program) -> Interpreter {
    Interpreter::new(Plan::new(program))
}

/// Checks each pack by itself, since separate programs may well use the same names.
pub(crate) fn check(packs: &[PathBuf], passes: Passes) -> Result<(), Error> {
    let mut errors = 0;
    for pack in packs {
        match tell(compile_packs(&shipped::resolve(&[pack]), passes)) {
            Ok(program) => {
                write_stdout(|out| program.queries.iter().try_for_each(|it| writeln!(out, "{}", verdict(it))))?
            }
            Err(count) => errors += count,
        }
    }
    if errors == 0 { Ok(()) } else { Err(Error::Rules(errors)) }
}

/// Which tier a query needs.
pub(crate) fn verdict(query: &QlQuery) -> String {
    match &query.tier {
        Tier::Linear { .. } => format!("note: `{}` runs on the linear-time plan", printable(&query.data.name)),
        Tier::General { reason, .. } => reason.clone(),
    }
}

/// Prints a paragraph on standard error. If that is gone, the exit status still tells what matters.
pub(crate) fn aside(text: &str) {
    let _ = writeln!(anstream::stderr(), "{text}\n");
}

pub(crate) fn print(pack: &Path, stage: Stage, passes: Passes) -> Result<(), Error> {
    let program = compile(&[pack], passes)?;
    let mut text = match stage {
        Stage::Normal => program.to_string(),
        Stage::Plan => Plan::new(&program).to_string(),
        Stage::Rust => emit::rust::text(&Plan::new(&program), &Declaration::public("Rules")),
        Stage::Ascent => emit::ascent(&program),
        Stage::Souffle => emit::souffle(&program),
        Stage::Dot => emit::dot(&program),
    };
    match program.queries.iter().find(|query| matches!(query.tier, Tier::General { .. })) {
        Some(_) if matches!(stage, Stage::Rust | Stage::Ascent) => {
            text += &format!("\n{}", emit::general(&program.queries))
        }
        Some(query) => {
            warn(format_args!("this is only the linear part of `{}`; `--emit ascent` has the rest", query.data.name))
        }
        None => {}
    }
    Ok(write_stdout(|out| text.lines().try_for_each(|line| writeln!(out, "{}", printable(line))))?)
}

/// Prints the warnings, or the errors, of which it keeps the number.
fn tell(compiled: Result<Program, Diagnostics>) -> Result<Program, usize> {
    compiled.inspect(|program| program.warnings.iter().for_each(warn)).map_err(|errors| {
        aside(&errors.render(Style::Colored));
        errors.len()
    })
}
