//! Matches and their traces, as the page shows them.

use serde::Serialize;
use starlang::engine::Node;
use starlang_dl_checker::Codebase;

/// How many characters of a line are sent on each side of a match, and of the match itself.
const CONTEXT: usize = 160;

/// A node on its first line.
#[derive(Serialize)]
pub(super) struct Line<'a> {
    node: Node,
    path: &'a str,
    line: usize,
    column: usize,
    before: &'a str,
    marked: &'a str,
    after: &'a str,
}

impl<'a> Line<'a> {
    pub(super) fn of(node: Node, code: &'a Codebase) -> Option<Self> {
        let excerpt = code.excerpt(node)?;
        let (head, tail) = excerpt.around;
        let marked = &excerpt.text[..on_one_line(excerpt.text.chars())];
        let after = if marked.len() == excerpt.text.len() { &tail[..on_one_line(tail.chars())] } else { " …" };
        let before = head[head.len() - on_one_line(head.chars().rev())..].trim_start();
        Some(Self {
            node,
            path: excerpt.path,
            line: excerpt.start.line,
            column: excerpt.start.column,
            before,
            marked,
            after,
        })
    }

    /// The steps of a walk, one for each line. The last keeps the match itself.
    pub(super) fn steps(walk: &[Node], code: &'a Codebase) -> Vec<Self> {
        let mut steps: Vec<_> = walk.iter().filter_map(|&node| Self::of(node, code)).collect();
        let last = steps.pop();
        steps.dedup_by_key(|step| (step.path, step.line));
        let is_repeated =
            |step: &mut Self| last.as_ref().is_some_and(|it| (it.path, it.line) == (step.path, step.line));
        if steps.len() > 1 {
            steps.pop_if(is_repeated);
        }
        steps.extend(last);
        steps
    }
}

/// How many bytes of these characters are shown.
fn on_one_line(characters: impl Iterator<Item = char>) -> usize {
    characters.take(CONTEXT).take_while(|&character| character != '\n').map(char::len_utf8).sum()
}
