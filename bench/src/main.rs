//! Measures StarLang beside its peers in one run, checks that the results are equal, and prints a table of ratios.

mod graphs;
mod pack;
mod peers;
mod ql;
mod scans;
mod shapes;
mod subjects;
mod table;

use std::path::PathBuf;

use anyhow::Result;
use clap::{Parser, ValueEnum};

use table::Table;

/// Measures StarLang beside Ascent, Soufflé, Semgrep and tree-sitter. Build it and `starlang` with --release.
///
/// Soufflé and Semgrep are taken from PATH. What is missing is left out, and named below the table.
#[derive(Parser)]
struct Options {
    /// The parts to run [default: all]
    parts: Vec<Part>,
    /// The size of each made-up graph
    #[arg(long, default_value_t = 2_000_000, value_parser = clap::value_parser!(u32).range(200_000..=1 << 30))]
    nodes: u32,
    /// The unpacked sources of a JDK, with a folder for each module
    #[arg(long, value_name = "DIR")]
    jdk: Option<PathBuf>,
    /// A checkout of the OWASP Benchmark for Java
    #[arg(long, value_name = "DIR")]
    owasp: Option<PathBuf>,
    /// The rules for Semgrep to run
    #[arg(long, value_name = "DIR")]
    semgrep_rules: Option<PathBuf>,
    /// More code to scan beside parsing alone. May be repeated
    #[arg(long, value_name = "DIR")]
    code: Vec<PathBuf>,
    /// Leave out Ascent, Soufflé and Semgrep, which take nearly all of the time
    #[arg(long)]
    no_peers: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Part {
    /// Reachability on a graph like a program's
    Reach,
    /// Reachability on unfriendly graphs
    Shapes,
    /// The security pack, a query and completion, on the graph of java.base
    Pack,
    /// Taint in QL beside Codesearch
    Ql,
    /// Whole scans
    Scans,
    /// A tenth of the JDK, then all of it
    Growth,
    /// Building a checker
    Build,
}

fn main() -> Result<()> {
    let options = Options::parse();
    let mut table = Table::start();
    for part in Part::value_variants().iter().filter(|part| options.parts.is_empty() || options.parts.contains(part)) {
        let measure = match part {
            Part::Reach => shapes::friendly,
            Part::Shapes => shapes::unfriendly,
            Part::Pack => pack::measure,
            Part::Ql => ql::measure,
            Part::Scans => scans::measure,
            Part::Growth => scans::growth,
            Part::Build => scans::build,
        };
        measure(&options, &mut table)?;
    }
    table.finish();
    Ok(())
}
