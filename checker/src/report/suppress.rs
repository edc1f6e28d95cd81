//! `starlang-ignore: rule-id` comments.

use std::path::Path;

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use serde::Serialize;
use starlang_dl_frontends::language_of;

use super::{Finding, Report};
use crate::input::{Source, Sources};
use crate::marks;

const KEYWORD: &str = "starlang-ignore";

/// One rule that one comment names.
#[derive(Debug, Serialize)]
pub(super) struct Suppression<'a> {
    pub(super) path: &'a str,
    /// The line of the comment.
    pub(super) line: usize,
    rule: String,
    /// The line that it speaks of, unless no code follows.
    #[serde(skip)]
    target: Option<usize>,
}

/// A file, a line and a rule's id.
type Key<'a> = (&'a str, Option<usize>, &'a str);

impl Suppression<'_> {
    /// What to say if it is unused.
    pub(super) fn complaint(&self) -> String {
        format!("`{KEYWORD}: {}` suppresses nothing", self.rule)
    }

    fn key(&self) -> Key<'_> {
        (self.path, self.target, &self.rule)
    }
}

impl<'a> Report<'a> {
    /// Takes out the findings that comments in `sources` suppress.
    pub(crate) fn suppress(&mut self, sources: &'a Sources) {
        let mut comments: Vec<_> = sources.analysed.par_iter().flat_map_iter(read).collect();
        let wanted: FxHashSet<_> = comments.iter().map(Suppression::key).collect();
        let suppressed: Vec<_> = self.findings.extract_if(.., |finding| wanted.contains(&key(finding))).collect();
        let used: FxHashSet<_> = suppressed.iter().map(key).collect();
        comments.retain(|comment| !used.contains(&comment.key()));
        (self.suppressed, self.unused_suppressions) = (suppressed.len(), comments);
    }
}

fn key<'a>(finding: &Finding<'a>) -> Key<'a> {
    (finding.place.path(), Some(finding.place.start().line), &finding.rule.id)
}

fn read(source: &Source) -> Vec<Suppression<'_>> {
    let path = source.path.as_str();
    let Some(language) = language_of(Path::new(path)).filter(|_| source.text.contains(KEYWORD)) else {
        return Vec::new();
    };
    let marks = marks::read(language, &Vec::from_iter(source.text.lines()), &[(KEYWORD, ())]);
    marks.into_iter().map(|it| Suppression { path, line: it.written, rule: it.rule, target: it.target }).collect()
}
