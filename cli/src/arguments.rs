//! The command line. Scripts depend on these spellings: add to them, and change none.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use starlang_dl_checker::{LimitOptions, Options, ScanOptions};
use starlang_dl_compiler::Passes;
use starlang_dl_ir::Language;

/// Finds flaws in source code with rules that compile to linear-time Datalog.
#[derive(Debug, clap::Parser)]
#[command(
    name = "starlang",
    version,
    after_help = "A PACK is a folder of rules, one file, or a shipped pack: security, correctness or local-sources.\n\n\
                  Exit status: 0 for success, 1 when a scan has findings or a test fails, 2 for an error."
)]
pub(crate) enum Command {
    /// Run rule packs on code
    Scan {
        /// A folder of rules, or one file, to run in place of the shipped rules. May be repeated
        #[arg(long = "rules", value_name = "PACK")]
        packs: Vec<PathBuf>,
        #[command(flatten)]
        marks: MarkOptions,
        #[command(flatten)]
        options: ScanOptions,
    },
    /// Run one Codesearch query, or one QL file, on code
    Query {
        /// For example: 'CallExpression<"executeQuery">', or query.ql
        query: String,
        /// A folder of rules, or one file, whose definitions the query may use. May be repeated
        #[arg(long = "rules", value_name = "PACK")]
        packs: Vec<PathBuf>,
        /// Also show how many nodes each part of the query matches, or for QL which tier it needs
        #[arg(long)]
        explain: bool,
        #[command(flatten)]
        marks: MarkOptions,
        #[command(flatten)]
        options: Options,
    },
    /// Print the ways to go on with an unfinished query, best first
    Complete {
        /// For example: 'CallExpression<"exec'
        prefix: String,
        #[command(flatten)]
        subject: Subject,
    },
    /// Open a page on which queries run as you type
    Serve {
        #[command(flatten)]
        subject: Subject,
        /// The port to listen on, at 127.0.0.1 [default: any free one]
        #[arg(long, value_name = "N", default_value_t, hide_default_value = true)]
        port: u16,
    },
    /// Run the language server for rule files, on standard input and output
    Lsp {
        /// Has no effect. Some editors pass it
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Compile rule packs into a standalone checker
    Build {
        /// Folders of rules, or single files
        #[arg(value_name = "PACK", required = true)]
        packs: Vec<PathBuf>,
        /// The executable to write
        #[arg(long, short, value_name = "FILE")]
        output: PathBuf,
        /// The only languages to analyse, separated by commas. That makes a smaller checker [default: all]
        #[arg(long, value_name = "LANGUAGE", value_delimiter = ',', value_parser = languages())]
        languages: Vec<Language>,
        #[command(flatten)]
        marks: MarkOptions,
    },
    /// Check rules without running them, and tell which tier each QL query needs
    Check {
        /// Rule files or folders, each checked by itself
        #[arg(value_name = "FILE", required = true)]
        packs: Vec<PathBuf>,
        #[command(flatten)]
        marks: MarkOptions,
    },
    /// Check rule packs against the fixtures in their tests/ folders
    Test {
        /// Folders of rules, or single files, each tested by itself
        #[arg(value_name = "PACK", required = true)]
        packs: Vec<PathBuf>,
        /// A pack to run beside each, such as one that they extend. May be repeated
        #[arg(long = "rules", value_name = "PACK")]
        beside: Vec<PathBuf>,
        #[command(flatten)]
        marks: MarkOptions,
        #[command(flatten)]
        limits: LimitOptions,
    },
    /// Print a stage of compilation
    Plan {
        /// A rule file or folder
        #[arg(value_name = "FILE")]
        pack: PathBuf,
        /// The stage to print
        #[arg(long, value_enum, value_name = "STAGE", default_value = "plan")]
        emit: Stage,
        #[command(flatten)]
        marks: MarkOptions,
    },
    /// Run a program on tab-separated facts, or print the rows of a QL query
    Eval {
        /// The program
        file: PathBuf,
        /// The folder that holds NAME.facts for each input [default: the current one, or for QL that of the declaration]
        #[arg(short = 'F', long = "fact-dir", value_name = "DIR")]
        facts: Option<PathBuf>,
        /// The folder that receives NAME.csv for each output
        #[arg(short = 'D', long = "output-dir", value_name = "DIR", default_value = ".")]
        output: PathBuf,
        #[command(flatten)]
        limits: LimitOptions,
    },
    /// Write the code graph as facts, or draw it
    Graph {
        /// Files and folders to analyse
        #[arg(value_name = "PATH", default_value = ".")]
        paths: Vec<PathBuf>,
        /// The folder that receives NAME.facts for each relation, or graph.dot [default for a drawing: standard output]
        #[arg(short = 'D', long = "output-dir", value_name = "DIR")]
        output: Option<PathBuf>,
        /// The form of the graph
        #[arg(long, value_enum, default_value = "facts")]
        format: GraphFormat,
        /// The number of threads [default: one for each core]
        #[arg(long, short, value_name = "N")]
        jobs: Option<NonZeroUsize>,
    },
    /// Print a script that completes these commands in a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// The code that queries are written against.
#[derive(Debug, clap::Args)]
pub(crate) struct Subject {
    /// Files and folders to analyse
    #[arg(value_name = "PATH", default_value = ".")]
    pub(crate) paths: Vec<PathBuf>,
    /// A folder of rules, or one file, whose definitions queries may use. May be repeated
    #[arg(long = "rules", value_name = "PACK")]
    pub(crate) packs: Vec<PathBuf>,
    /// The number of threads [default: one for each core]
    #[arg(long, short, value_name = "N")]
    pub(crate) jobs: Option<NonZeroUsize>,
}

/// How YAML taint rules are compiled.
#[derive(Debug, clap::Args)]
pub(crate) struct MarkOptions {
    /// What carries the marks of YAML rules: all steps of taint, or the declared passes alone
    #[arg(long, value_name = "WHICH", default_value = Passes::default().name(), value_parser = passes())]
    pub(crate) passes: Passes,
}

fn passes() -> impl TypedValueParser<Value = Passes> {
    PossibleValuesParser::new(Passes::ALL.map(Passes::name)).try_map(|name| Passes::named(&name).ok_or("not a choice"))
}

fn languages() -> impl TypedValueParser<Value = Language> {
    let aliases = |language| match language {
        Language::JavaScript => &["typescript"][..],
        Language::C => &["cpp", "c++"],
        Language::CSharp => &["c#"],
        _ => &[],
    };
    let value = move |language: Language| PossibleValue::new(language.name()).aliases(aliases(language));
    let named = move |name: String| Language::ALL.into_iter().find(|&language| value(language).matches(&name, false));
    PossibleValuesParser::new(Language::ALL.map(value)).try_map(move |name| named(name).ok_or("not a choice"))
}

/// What `graph` can write.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum GraphFormat {
    /// Tab-separated files
    Facts,
    /// A drawing of the flow, for Graphviz
    Dot,
}

/// What `plan` can print.
#[derive(Debug, Clone, Copy, clap::ValueEnum)]
pub(crate) enum Stage {
    /// The rules in normal form, with templates expanded
    Normal,
    /// The set operations and fixpoints, in order
    Plan,
    /// The Rust that `starlang!` generates
    Rust,
    /// The same rules for the ascent crate
    Ascent,
    /// The same rules for Soufflé
    Souffle,
    /// The dependencies of the predicates, for Graphviz
    Dot,
}
