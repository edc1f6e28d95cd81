//! `starlang.toml`: a repository's defaults for a scan. Users store it, so add keys and change none.

use std::path::PathBuf;
use std::{fs, io};

use serde::Deserialize;

use crate::options::Threshold;
use crate::{Error, ScanOptions, decode};

const FILE: &str = "starlang.toml";

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
struct Config {
    rules: Vec<PathBuf>,
    include: Vec<String>,
    exclude: Vec<String>,
    baseline: Option<PathBuf>,
    fail_on: Option<Threshold>,
}

impl ScanOptions {
    /// Fills what the command line left open from the current folder's `starlang.toml`, and gives the packs it names.
    pub fn configure(&mut self) -> Result<Vec<PathBuf>, Error> {
        let config = if self.no_config { Config::default() } else { read()? };
        for (given, default) in [(&mut self.common.include, config.include), (&mut self.common.exclude, config.exclude)]
        {
            if given.is_empty() {
                *given = default;
            }
        }
        self.baseline = self.baseline.take().or(config.baseline);
        self.fail_on = self.fail_on.or(config.fail_on);
        Ok(config.rules)
    }
}

fn read() -> Result<Config, Error> {
    let text = match fs::read(FILE) {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => return Ok(Config::default()),
        bytes => decode(bytes.map_err(|cause| Error::Read(FILE.into(), cause))?),
    };
    toml::from_str(&text).map_err(|cause| {
        let line = 1 + text.bytes().take(cause.span().unwrap_or_default().start).filter(|&byte| byte == b'\n').count();
        Error::Config(format!("{FILE}:{line}: {}", cause.message()))
    })
}
