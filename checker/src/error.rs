//! How a command ends: its errors, their advice, and the exit status.

use std::io;
use std::path::PathBuf;
use std::process::ExitCode;

use starlang_dl_general::Stopped;

use crate::terminal;

/// What stops a scan. A file that cannot be analysed does not: the report lists it.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// A path on the command line leads nowhere.
    #[error("cannot read `{}`: {}", .0.display(), .1)]
    Read(PathBuf, io::Error),
    /// A result could not be stored.
    #[error("cannot write `{}`: {}", .0.display(), .1)]
    Write(PathBuf, io::Error),
    /// A result could not be printed.
    #[error("cannot write to standard output: {0}")]
    Print(io::Error),
    /// What `--include` or `--exclude` was given is no pattern.
    #[error("invalid pattern: {0}")]
    Pattern(#[from] ignore::Error),
    /// What `--baseline` names is no report of a scan.
    #[error("`{}` is not a StarLang report: {}", .0.display(), .1)]
    Baseline(PathBuf, serde_json::Error),
    /// `starlang.toml` is malformed, at this place and in this way.
    #[error("{0}")]
    Config(String),
    /// A folder of fixtures is missing, or claims nothing.
    #[error("there is nothing to test in `{}`", .0.display())]
    NothingToTest(PathBuf),
    /// The query of the general tier in this file did not come to an end.
    #[error("`{0}` was stopped: {1}")]
    Stopped(String, Stopped),
    /// JSON or SARIF was asked of a query that has no findings.
    #[error("this query selects no node first, so it has rows, and no findings to report")]
    NoFindings,
    /// The system refused the worker threads.
    #[error("cannot start threads: {0}")]
    Threads(#[from] rayon::ThreadPoolBuildError),
}

/// An error that may know its remedy.
pub trait Advice: std::error::Error {
    /// What the user can do about it.
    fn advice(&self) -> Option<&'static str>;
}

impl Advice for Error {
    fn advice(&self) -> Option<&'static str> {
        match self {
            Self::Read(_, cause) if cause.kind() == io::ErrorKind::NotFound => {
                Some("check the spelling; a relative path starts at the current folder")
            }
            Self::Write(_, cause) if cause.kind() == io::ErrorKind::NotFound => Some("create its folder first"),
            Self::Pattern(_) => Some("write it as a line of `.gitignore`, such as `tests/` or `*.min.js`"),
            Self::Baseline(..) => Some("make one with `--format json --output FILE`"),
            Self::NothingToTest(_) => Some("put code there, with a comment `ruleid: ID` before each line to report"),
            Self::Threads(_) => Some("ask for fewer with `--jobs`"),
            Self::Stopped(_, Stopped::Time(_)) => Some(
                "look for a recursion with no bound, or for variables that nothing joins; or raise `--query-timeout`",
            ),
            Self::Stopped(_, Stopped::Memory(_)) => Some(
                "look for a recursion with no bound, or for variables that nothing joins; or raise `--query-memory`",
            ),
            Self::NoFindings => Some("leave out `--format`, or select a node first"),
            Self::Stopped(..) | Self::Config(_) | Self::Read(..) | Self::Write(..) | Self::Print(_) => None,
        }
    }
}

/// How a command that did its work ends.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    /// Nothing calls for attention.
    Success,
    /// There are findings or failed tests, and they should fail a pipeline.
    Findings,
}

/// Prints the error, if there is one, and gives the exit status.
pub fn conclude(result: Result<Outcome, impl Advice>) -> ExitCode {
    match result {
        Ok(Outcome::Success) => ExitCode::SUCCESS,
        Ok(Outcome::Findings) => ExitCode::from(1),
        Err(error) => {
            terminal::error(&error, error.advice());
            ExitCode::from(2)
        }
    }
}
