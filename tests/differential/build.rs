//! Compiles a batch of random programs to Rust and to Ascent, so that one run of rustc serves them all.

#[path = "src/random.rs"]
mod random;
#[path = "src/source.rs"]
mod source;

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use source::{EDGES, SETS};
use starlang_dl_compiler::emit::{self, rust::Declaration};
use starlang_dl_compiler::plan::Plan;
use starlang_dl_compiler::{compile_text, normal};

/// Ten programs, and the four wide ones that fill each size of word.
const SEEDS: [u64; 14] = [1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 0, 8, 16, 24];

/// How many of them are also compiled by Ascent, unless `STARLANG_ASCENT_PROGRAMS` says. Each takes rustc seconds.
const ASCENT_PROGRAMS: usize = 4;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=STARLANG_ASCENT_PROGRAMS");
    let ascent_programs = env::var("STARLANG_ASCENT_PROGRAMS").map_or(Ok(ASCENT_PROGRAMS), |count| count.parse())?;
    let mut batch = String::new();
    for (position, seed) in SEEDS.into_iter().enumerate() {
        let text = random::program(seed).to_string();
        let program = compile_text("random.star", &text).map_err(|errors| format!("{errors}\n{text}"))?;
        let ascent = if position < ascent_programs { ascent(&program) } else { "None".to_owned() };
        batch += &format!(
            "mod seed_{seed} {{
                use super::{{Compiled, Facts, Outputs}};
                {generated}
                pub(super) const COMPILED: Compiled =
                    Compiled {{ seed: {seed}, program: Random::program, generated, ascent: {ascent} }};
            }}\n",
            generated = generated(&program),
        );
    }
    let entries = each(SEEDS, |seed| format!("seed_{seed}::COMPILED,"));
    batch += &format!("pub(crate) const BATCH: &[Compiled] = &[{entries}];");
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("batch.rs"), batch)?)
}

/// The generated type, and a function that runs it.
fn generated(program: &normal::Program) -> String {
    let declaration = Declaration { visibility: Default::default(), ..Declaration::public("Random") };
    let items = emit::rust::text(&Plan::new(program), &declaration);
    let sets = each(0..SETS, |set| format!("program.extend_u{set}(facts.sets[{set}].clone());"));
    let edges = each(0..EDGES, |edge| format!("program.extend_e{edge}(facts.edges[{edge}].clone());"));
    let outputs = each(&program.outputs, |output| format!("found.{},", output.name));
    format!(
        "{items}
        fn generated(facts: &Facts) -> Outputs {{
            let mut program = Random::new();
            {sets} {edges}
            let found = program.run();
            [{outputs}].iter().map(|nodes| nodes.iter().copied().collect()).collect()
        }}"
    )
}

/// An expression for a function that runs the Ascent program.
fn ascent(program: &normal::Program) -> String {
    let items = emit::ascent(program);
    let sets = each(0..SETS, |set| format!("program.in_u{set}.extend(facts.sets[{set}].iter().map(|&x| (x,)));"));
    let edges = each(0..EDGES, |edge| format!("program.in_e{edge}.extend(&facts.edges[{edge}]);"));
    let outputs = each(&program.outputs, |output| format!("&program.out_{},", output.name));
    format!(
        "Some(|facts| {{
            #[allow(clippy::all, unreachable_pub, unused)]
            mod peer {{ {items} }}
            let mut program = peer::Program::default();
            {sets} {edges}
            program.run();
            [{outputs}].iter().map(|rows| rows.iter().map(|row| row.0).collect()).collect()
        }})"
    )
}

fn each<T>(items: impl IntoIterator<Item = T>, code: impl Fn(T) -> String) -> String {
    items.into_iter().map(code).collect()
}
