//! Measures StarLang beside Ascent on the same facts, checks that all results are equal, and prints a table.

mod graphs;
mod subjects;

use std::error::Error;
use std::time::Duration;

use clap::Parser;
use starlang::engine::NodeSet;
use starlang_dl_compiler::compile_text;
use starlang_dl_compiler::plan::Plan;
use starlang_dl_interpreter::Interpreter;

use graphs::Facts;
use subjects::{REACH_1, REACH_24, Run, Subject, TAINT_24};

/// Measures StarLang beside Ascent. Build it with --release.
#[derive(Parser)]
struct Options {
    /// Run only the rows whose name contains this
    #[arg(default_value = "")]
    filter: String,
    /// The size of each graph
    #[arg(long, default_value_t = 2_000_000, value_parser = clap::value_parser!(u32).range(50_000..=1 << 30))]
    nodes: u32,
    /// Leave out Ascent, which takes nearly all of the time
    #[arg(long)]
    no_peers: bool,
}

struct Row(&'static str, Subject, fn(u32) -> Facts);

const ROWS: [Row; 11] = [
    Row("program-like, 1 rule", REACH_1, graphs::program_like),
    Row("program-like, 24 rules", REACH_24, graphs::program_like),
    Row("functions, 24 taint rules", TAINT_24, graphs::functions),
    Row("backward chain, 1 rule", REACH_1, graphs::backward_chain),
    Row("backward chain, 24 rules", REACH_24, graphs::backward_chain),
    Row("random, 1 rule", REACH_1, graphs::random),
    Row("random, 24 rules", REACH_24, graphs::random),
    Row("one component, 1 rule", REACH_1, graphs::one_component),
    Row("one component, 24 rules", REACH_24, graphs::one_component),
    Row("hub, 1 rule", REACH_1, graphs::hub),
    Row("hub, 24 rules", REACH_24, graphs::hub),
];

/// An evaluator is run this often, or until it has taken [`PATIENCE`]. Its best time counts.
const ROUNDS: usize = 9;
const PATIENCE: Duration = Duration::from_secs(3);

fn main() -> Result<(), Box<dyn Error>> {
    let options = Options::parse();
    println!("| Graph and rules | Results | Generated | Hashed nodes | Interpreter | Ascent | Ascent / generated |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    for row in ROWS.iter().filter(|row| row.0.contains(&options.filter)) {
        measure(row, &options).map_err(|error| format!("{}: {error}", row.0))?;
    }
    Ok(())
}

fn measure(Row(name, subject, graph): &Row, options: &Options) -> Result<(), String> {
    let facts = graph(options.nodes);
    let program = compile_text("benchmark.star", subject.text).map_err(|errors| errors.to_string())?;
    let interpreter = Interpreter::new(Plan::new(&program));
    let expected = subjects::interpret(&interpreter, &facts).outputs;

    let dense = best("generated Rust", &expected, || (subject.dense)(&facts))?;
    let hashed = best("generated Rust on hashed nodes", &expected, || (subject.hashed)(&facts))?;
    let interpreted = best("the interpreter", &expected, || subjects::interpret(&interpreter, &facts))?;
    let peers = if options.no_peers { &[] } else { subject.ascent };
    let peers: Result<Vec<_>, _> = peers.iter().map(|peer| best("Ascent", &expected, || peer(&facts))).collect();
    let peer = peers?
        .into_iter()
        .min()
        .map_or_else(|| "|".to_owned(), |peer| format!("{} | {:.0}", milliseconds(peer), peer.div_duration_f64(dense)));

    let results: usize = expected.iter().map(NodeSet::len).sum();
    let ours = [dense, hashed, interpreted].map(milliseconds).join(" | ");
    println!("| {name} | {results} | {ours} | {peer} |");
    Ok(())
}

fn best(evaluator: &str, expected: &[NodeSet], run: impl Fn() -> Run) -> Result<Duration, String> {
    let (mut best, mut total) = (Duration::MAX, Duration::ZERO);
    for _ in 0..ROUNDS {
        let Run { time, outputs } = run();
        if outputs != expected {
            return Err(format!("the results of {evaluator} differ from the interpreter's"));
        }
        (best, total) = (best.min(time), total + time);
        if total > PATIENCE {
            break;
        }
    }
    Ok(best)
}

fn milliseconds(time: Duration) -> String {
    format!("{:.1} ms", time.as_secs_f64() * 1e3)
}
