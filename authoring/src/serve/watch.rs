//! The code behind the page: files that may be edited meanwhile, and a scratch snippet.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use serde::Deserialize;
use starlang_dl_checker::{Codebase, Error, fingerprint};

use crate::{Project, Rules};

#[derive(Deserialize, PartialEq)]
pub(super) struct Snippet {
    /// A file name, which gives the language.
    name: String,
    text: String,
}

pub(super) struct Watched<'a> {
    paths: &'a [PathBuf],
    jobs: Option<NonZeroUsize>,
    rules: &'a Rules<'a>,
    /// Of the files that `files` was made from. Held while they are analysed again.
    fingerprint: Mutex<u64>,
    files: Mutex<Arc<Project<'a>>>,
    scratch: Mutex<Option<(Snippet, Arc<Project<'a>>)>>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<'a> Watched<'a> {
    pub(super) fn new(paths: &'a [PathBuf], jobs: Option<NonZeroUsize>, rules: &'a Rules<'a>) -> Result<Self, Error> {
        let fingerprint = Mutex::new(fingerprint(paths)?);
        let files = Mutex::new(Arc::new(Project::new(Codebase::for_queries(paths, jobs)?, rules)));
        Ok(Self { paths, jobs, rules, fingerprint, files, scratch: Mutex::default() })
    }

    pub(super) fn current(&self) -> Arc<Project<'a>> {
        Arc::clone(&lock(&self.files))
    }

    /// Analyses the files again if any has changed, and gives their fingerprint. Queries go on meanwhile.
    pub(super) fn refresh(&self) -> Result<u64, Error> {
        let mut known = lock(&self.fingerprint);
        let now = fingerprint(self.paths)?;
        if now != *known {
            let project = Project::new(Codebase::for_queries(self.paths, self.jobs)?, self.rules);
            (*lock(&self.files), *known) = (Arc::new(project), now);
        }
        Ok(now)
    }

    /// The snippet if there is one, and else the files.
    pub(super) fn project(&self, snippet: Option<Snippet>) -> Result<Arc<Project<'a>>, Error> {
        let Some(snippet) = snippet else { return Ok(self.current()) };
        let mut scratch = lock(&self.scratch);
        let project = match scratch.take() {
            Some((known, project)) if known == snippet => project,
            _ => Arc::new(Project::new(Codebase::of_text(&snippet.name, &snippet.text)?, self.rules)),
        };
        *scratch = Some((snippet, Arc::clone(&project)));
        Ok(project)
    }
}
