//! The patterns of `--include` and `--exclude`.

use std::env;
use std::path::Path;

use ignore::gitignore::{Gitignore, GitignoreBuilder};

use crate::Error;

/// Chooses among what a folder holds. The default admits everything.
#[derive(Debug, Clone, Default)]
pub(crate) struct Filter {
    include: Option<Gitignore>,
    exclude: Option<Gitignore>,
}

impl Filter {
    pub(crate) fn new(include: &[String], exclude: &[String]) -> Result<Self, Error> {
        Ok(Self { include: compile(include)?, exclude: compile(exclude)? })
    }

    /// A folder that is not included is still entered, because something in it may be.
    pub(super) fn admits(&self, path: &Path, is_folder: bool) -> bool {
        let is_excluded = self.exclude.as_ref().is_some_and(|exclude| exclude.matched(path, is_folder).is_ignore());
        !is_excluded && (is_folder || self.include.as_ref().is_none_or(|include| covers(include, path)))
    }
}

fn compile(patterns: &[String]) -> Result<Option<Gitignore>, Error> {
    if patterns.is_empty() {
        return Ok(None);
    }
    let mut builder = GitignoreBuilder::new(env::current_dir().unwrap_or_default());
    for pattern in patterns {
        builder.add_line(None, pattern.strip_prefix('.').filter(|rest| rest.starts_with('/')).unwrap_or(pattern))?;
    }
    Ok(Some(builder.build()?))
}

/// Whether the file matches, or else the nearest of its folders that any pattern speaks of.
fn covers(patterns: &Gitignore, file: &Path) -> bool {
    let file = file.strip_prefix(patterns.path()).unwrap_or(file);
    let mut verdicts = file.ancestors().map(|path| patterns.matched(path, path != file));
    verdicts.find(|verdict| !verdict.is_none()).is_some_and(|verdict| verdict.is_ignore())
}
