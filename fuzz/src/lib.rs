//! What the targets that compile rules share.

use std::hint::black_box;

use starlang_dl_compiler::emit::{self, rust};
use starlang_dl_compiler::normal::Program;
use starlang_dl_compiler::plan::Plan;
use starlang_dl_compiler::{Diagnostics, Style};

/// Prints a program through every back end, or its errors in every form.
pub fn print_all(compiled: Result<Program, Diagnostics>) {
    match compiled {
        Ok(program) => {
            let plan = Plan::new(&program);
            black_box([
                program.to_string(),
                plan.to_string(),
                rust::text(&plan, &rust::Declaration::public("Rules")),
                emit::ascent(&program),
                emit::souffle(&program),
                emit::dot(&program),
            ]);
        }
        Err(errors) => {
            black_box((errors.render(Style::Plain), errors.render(Style::Colored), errors.problems()));
        }
    }
}
