//! Decides what the parser sees of each `#if`.
//!
//! The grammars take branches that hold whole statements or declarations, and those all stay. Of any other conditional,
//! such as one inside an expression, only the first branch does.

use std::ops::Range;

use super::preprocess::Edits;
use super::token::{Token, TokenKind};

/// Where in the syntax the text has got to.
#[derive(Clone, Copy, Default)]
struct Position {
    open_brackets: isize,
    in_statement: bool,
    after_label: bool,
    tokens: usize,
}

struct Branch {
    directive: Range<usize>,
    truth: Option<bool>,
    is_live: bool,
    starts_with_else: bool,
    end: Position,
}

struct Conditional {
    start: Position,
    /// No later branch can be taken.
    is_settled: bool,
    branches: Vec<Branch>,
}

/// The conditionals that are open, the innermost last.
#[derive(Default)]
pub(super) struct Conditionals {
    open: Vec<Conditional>,
    position: Position,
}

impl Conditionals {
    pub(super) fn is_live(&self) -> bool {
        self.open.last().and_then(|open| open.branches.last()).is_none_or(|branch| branch.is_live)
    }

    pub(super) fn read(&mut self, token: Token) {
        if token.text == "else" {
            let just_opened = self.open.iter_mut().rev().take_while(|open| open.start.tokens == self.position.tokens);
            just_opened.filter_map(|open| open.branches.last_mut()).for_each(|branch| branch.starts_with_else = true);
        }
        self.position = Position {
            open_brackets: self.position.open_brackets + token.nesting(),
            in_statement: !matches!(token.kind, TokenKind::Punctuation(b';' | b'{' | b'}')),
            after_label: token.kind == TokenKind::Punctuation(b':'),
            tokens: self.position.tokens + 1,
        };
    }

    pub(super) fn open(&mut self, directive: Range<usize>, truth: Option<bool>) {
        self.open.push(Conditional { start: self.position, is_settled: !self.is_live(), branches: Vec::new() });
        self.branch(directive, truth);
    }

    pub(super) fn branch(&mut self, directive: Range<usize>, truth: Option<bool>) {
        let Some(open) = self.open.last_mut() else { return };
        open.end_branch(self.position);
        let is_live = !open.is_settled && truth != Some(false);
        open.is_settled |= truth == Some(true);
        open.branches.push(Branch { directive, truth, is_live, starts_with_else: false, end: open.start });
        self.position = open.start;
    }

    pub(super) fn close(&mut self, directive: Range<usize>, edits: &mut Edits) {
        let Some(mut conditional) = self.open.pop() else { return edits.erased.push(directive) };
        conditional.end_branch(self.position);
        let first = conditional.branches.iter().position(|branch| branch.is_live);
        self.position = first.map_or(conditional.start, |first| conditional.branches[first].end);
        let stays = conditional.holds_statements() && first.is_some_and(|it| conditional.branches[it].truth.is_none());
        let ends = conditional.branches.iter().skip(1).map(|next| next.directive.start).chain([directive.start]);
        for (index, (branch, end)) in conditional.branches.iter().zip(ends).enumerate() {
            // The conditions are of no use, and some are more than the grammars take.
            let own = branch.directive.clone();
            match (Some(index) == first, stays) {
                (true, true) => edits.rewritten.push((own, "#if 1")),
                (true, false) => edits.erased.push(own),
                (false, true) if branch.is_live && branch.truth.is_some() => edits.rewritten.push((own, "#else")),
                (false, true) if branch.is_live => edits.rewritten.push((own, "#elif 1")),
                (false, _) => edits.erased.push(own.start..end),
            }
        }
        if stays { edits.rewritten.push((directive, "#endif")) } else { edits.erased.push(directive) }
    }
}

impl Conditional {
    fn end_branch(&mut self, position: Position) {
        if let Some(branch) = self.branches.last_mut() {
            branch.end = position;
        }
    }

    fn holds_statements(&self) -> bool {
        let start = self.start;
        let is_whole = |branch: &Branch| {
            let is_ended = !branch.end.in_statement || branch.end.tokens == start.tokens;
            is_ended && branch.end.open_brackets == start.open_brackets && !branch.starts_with_else
        };
        let has_code = self.branches.iter().any(|branch| branch.end.tokens > start.tokens);
        has_code
            && (!start.in_statement || start.after_label || start.open_brackets == 0)
            && self.branches.iter().all(is_whole)
    }
}
