//! Writes each benchmarked program as generated Rust and as Ascent, with the functions that feed and time them.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use starlang_dl_compiler::emit::{self, rust::Declaration};
use starlang_dl_compiler::plan::Plan;
use starlang_dl_compiler::{compile_text, normal};

const REACH: &str = "input edge(X, Y).
template Reach<source, blocked> {
  self(X) :- source(X).
  self(X) :- self(Y), edge(Y, X), !blocked(X).
}\n";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let code = [subject("REACH_1", 1)?, subject("REACH_24", 24)?];
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("subjects.rs"), code.concat())?)
}

fn reach(rules: usize) -> String {
    let rules = each(0..rules, |rule| {
        format!(
            "input source{rule}(X), blocked{rule}(X). output found{rule}.
            found{rule} = Reach<source{rule}, blocked{rule}>.\n"
        )
    });
    format!("{REACH}{rules}")
}

/// The program as a user of Ascent would write it. Our Ascent back end would add a copy of each result.
fn reach_in_ascent(rules: usize) -> String {
    let rules = each(0..rules, |rule| {
        format!(
            "relation in_source{rule}(u32); relation in_blocked{rule}(u32); relation out_found{rule}(u32);
            out_found{rule}(x) <-- in_source{rule}(x);
            out_found{rule}(x) <-- out_found{rule}(y), in_edge(y, x), !in_blocked{rule}(x);\n"
        )
    });
    format!("pub struct Program; relation in_edge(u32, u32); {rules}")
}

/// A constant `Subject`.
fn subject(name: &str, rules: usize) -> Result<String, Box<dyn Error>> {
    let (text, ascent) = (reach(rules), reach_in_ascent(rules));
    let program = compile_text("benchmark.star", &text).map_err(|errors| errors.to_string())?;
    let generated = generated(&program);
    let variants = ["ascent", "ascent_par"].map(|name| format!("ascent::{name}! {{ {ascent} }}"));
    let peers = each(variants, |items| peer(&program, &items) + ",");
    Ok(format!(
        "pub(crate) const {name}: Subject = {{
            {generated}
            Subject {{
                text: {text:?},
                dense: |facts| generated(|| Rules::dense(facts.count), facts),
                hashed: |facts| generated(Rules::new, facts),
                ascent: [{peers}],
            }}
        }};\n"
    ))
}

/// The generated type, and a function that times filling and running it.
fn generated(program: &normal::Program) -> String {
    let declaration = Declaration { visibility: Default::default(), ..Declaration::public("Rules") };
    let items = emit::rust::text(&Plan::new(program), &declaration);
    let sets = each(&program.inputs, |input| format!("program.extend_{0}(facts.take_set({0:?}));", input.name));
    let edges = each(&program.edges, |input| format!("program.extend_{0}(facts.take_edges({0:?}));", input.name));
    let outputs = each(&program.outputs, |output| format!("found.{},", output.name));
    format!(
        "{items}
        fn generated(new: impl Fn() -> Rules<u32>, facts: &Facts) -> Run {{
            let mut facts = facts.clone();
            let (time, found) = timed(|| {{
                let mut program = new();
                {sets} {edges}
                program.run()
            }});
            Run {{ time, outputs: [{outputs}].iter().map(|nodes| nodes.iter().copied().collect()).collect() }}
        }}"
    )
}

/// A closure that fills an Ascent program and times its run, in which it builds its indexes.
fn peer(program: &normal::Program, items: &str) -> String {
    let sets = each(&program.inputs, |input| {
        format!("program.in_{0} = facts.take_set({0:?}).into_iter().map(|x| (x,)).collect();", input.name)
    });
    let edges = each(&program.edges, |input| {
        format!("program.in_{0} = FromIterator::from_iter(facts.take_edges({0:?}));", input.name)
    });
    let outputs = each(&program.outputs, |output| format!("&program.out_{},", output.name));
    format!(
        "|facts| {{
            #[allow(clippy::all, unreachable_pub, unused)]
            mod peer {{ {items} }}
            let (mut facts, mut program) = (facts.clone(), peer::Program::default());
            {sets} {edges}
            let (time, ()) = timed(|| program.run());
            Run {{ time, outputs: [{outputs}].iter().map(|rows| rows.iter().map(|row| row.0).collect()).collect() }}
        }}"
    )
}

fn each<T>(items: impl IntoIterator<Item = T>, code: impl Fn(T) -> String) -> String {
    items.into_iter().map(code).collect()
}
