//! Runs programs as a user does.

use std::path::Path;
use std::process::Command;

use serde_json::Value;

/// The `starlang` binary, about to run in `folder`.
pub(crate) fn starlang(folder: &(impl AsRef<Path> + ?Sized), arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_starlang"));
    command.current_dir(folder).args(arguments).env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
    command.env("STARLANG_CACHE_DIR", concat!(env!("CARGO_TARGET_TMPDIR"), "/cache"));
    command
}

/// What a program printed.
pub(crate) struct Printed {
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Printed {
    pub(crate) fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap()
    }

    /// Each finding of a JSON report that `wanted` accepts, as `path:line`.
    pub(crate) fn places(&self, wanted: impl Fn(&Value) -> bool) -> Vec<String> {
        let place = |finding: &Value| format!("{}:{}", finding["path"].as_str().unwrap(), finding["line"]);
        self.json()["findings"].as_array().unwrap().iter().filter(|finding| wanted(finding)).map(place).collect()
    }
}

pub(crate) trait Exits {
    /// Runs to the end, which must come with this exit status.
    fn exits(&mut self, status: i32) -> Printed;
}

impl Exits for Command {
    #[track_caller]
    fn exits(&mut self, status: i32) -> Printed {
        let output = self.output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.code(), Some(status), "{self:?}\n{stdout}\n{stderr}");
        Printed { stdout, stderr }
    }
}
