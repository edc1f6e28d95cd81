//! Runs the user's cargo.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

use crate::error::Error;

/// Compiles the project in `folder`, with cargo's progress on standard error, and returns its executable.
pub(super) fn compile(folder: &Path, options: &[String]) -> Result<PathBuf, Error> {
    // Run there, so that the toolchain file and cargo settings of the project being checked have no say.
    let output = Command::new("cargo")
        .current_dir(folder)
        .args(["build", "--release", "--target-dir", "target", "--message-format", "json-render-diagnostics"])
        .args(options)
        .stdin(Stdio::null())
        .stderr(Stdio::inherit())
        .output()
        .map_err(not_started)?;
    executable(&output.stdout).filter(|_| output.status.success()).ok_or(Error::CargoFailed)
}

fn not_started(cause: io::Error) -> Error {
    if cause.kind() == ErrorKind::NotFound { Error::CargoMissing } else { Error::CargoNotStarted(cause) }
}

/// Cargo names it, because the user's settings may choose a target, and with it a folder and a suffix.
fn executable(messages: &[u8]) -> Option<PathBuf> {
    let named = |line| Some(serde_json::from_slice::<Value>(line).ok()?["executable"].as_str()?.into());
    messages.rsplit(|&byte| byte == b'\n').find_map(named)
}
