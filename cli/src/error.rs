//! Everything that can stop a command, each with its remedy.

use std::io;
use std::path::PathBuf;

use starlang_dl_checker::Advice;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error(transparent)]
    Checker(#[from] starlang_dl_checker::Error),
    #[error(transparent)]
    Authoring(#[from] starlang_dl_authoring::Error),
    /// The compiler's messages, this many, have been shown.
    #[error("the rules were refused because of {} error{}", .0, if *.0 == 1 { "" } else { "s" })]
    Rules(usize),
    #[error("the rules report nothing")]
    NothingReported,
    #[error("`local-sources` only adds sources, and reports nothing by itself")]
    OnlySources,
    #[error("the shipped pack `{0}` comes without its fixtures")]
    FixturesNotShipped(&'static str),
    #[error("the rules do not use the code graph")]
    NoCodeGraph,
    #[error("the program has no output")]
    NoOutput,
    #[error("cannot read `{}`: {}", .0.display(), .1)]
    Facts(PathBuf, io::Error),
    #[error("{}:{line}: expected {expected} column{}, found {found}", .file.display(), if *.expected == 1 { "" } else { "s" })]
    Columns { file: PathBuf, line: usize, expected: usize, found: usize },
    #[error("{}:{line}: `{text}` is no {kind}", .file.display())]
    Value { file: PathBuf, line: usize, text: String, kind: &'static str },
    #[error("`eval` runs one QL file, which does not import `code`")]
    NotSelfContained,
    #[error("facts need a folder to be written to")]
    NoFactsFolder,
    #[error("the graph has {count} nodes, and a drawing at most {limit}")]
    TooLargeToDraw { count: usize, limit: usize },
    #[error("the path `{}` is not Unicode, so Rust source cannot name it", .0.display())]
    NotUnicode(PathBuf),
    #[error("this user has no cache folder to compile in")]
    NoCacheFolder,
    #[error("cannot compile in `{}`: {}", .0.display(), .1)]
    Cache(PathBuf, io::Error),
    #[error("a checker or a QL query of the general tier needs cargo, and there is none on the PATH")]
    CargoMissing,
    #[error("cannot start cargo: {0}")]
    CargoNotStarted(io::Error),
    #[error("cargo could not compile the generated code")]
    CargoFailed,
}

impl Advice for Error {
    fn advice(&self) -> Option<&'static str> {
        Some(match self {
            Self::Checker(error) => return error.advice(),
            Self::Authoring(error) => return error.advice(),
            Self::Rules(_) => return None,
            Self::NothingReported => {
                concat!(
                    r#"put `#[rule(id = "…", severity = "error", message = "…")]` before a definition, "#,
                    "or `@id` in the first comment of a QL query that selects a node, ",
                    "or add the pack that these rules extend, as in `--rules security`"
                )
            }
            Self::OnlySources => "use it beside `security`, as in `--rules security --rules local-sources`",
            Self::FixturesNotShipped(_) => "test its folder in StarLang's sources, below `rulesets/`",
            Self::NoCodeGraph => "add `import std.`, or run them on facts of your own with `starlang eval`",
            Self::NoOutput => "name the predicates to write with `output name.`",
            Self::Facts(..) => {
                "each input needs its NAME.facts, even an empty one, in the folder that `-F` names or beside its QL file"
            }
            Self::Columns { .. } => "write one fact on each line, with one tab between its columns",
            Self::Value { .. } => "mend the value, or the type of its column in the `external` predicate",
            Self::NotSelfContained => "name one file; to run it on code, use `starlang query FILE.ql PATH`",
            Self::NoFactsFolder => "name one with `-D DIR`, or draw the graph with `--format dot`",
            Self::TooLargeToDraw { .. } => "draw one small file, or write facts with `-D DIR`",
            Self::NotUnicode(_) => "rename it, or move the rules",
            Self::NoCacheFolder | Self::Cache(..) => "set STARLANG_CACHE_DIR to a folder that you can write to",
            Self::CargoMissing | Self::CargoNotStarted(_) => {
                "install Rust from https://rustup.rs, or run linear-time rules without it: `starlang scan --rules PACK`"
            }
            Self::CargoFailed => concat!(
                "see its messages above; a build needs Rust ",
                env!("CARGO_PKG_RUST_VERSION"),
                " or later, a C compiler and, the first time, the network"
            ),
        })
    }
}
