//! Text to syntax trees.

pub(crate) mod ast;
mod build;
mod error;
pub(crate) mod literal;

use pest::Parser;

use self::build::Builder;
use self::grammar::{Grammar, Rule};
use crate::diagnostic::{Diagnostic, Errors};
use crate::source::{FileId, Spanned};

mod grammar {
    #[derive(pest_derive::Parser)]
    #[grammar = "syntax/grammar.pest"]
    pub(super) struct Grammar;
}

/// Parses a StarLang text. Items with errors are reported and left out.
pub(crate) fn parse_items(file: FileId, text: &str, errors: &mut Errors) -> Vec<ast::Item> {
    let mut items = Vec::new();
    let mut offset = 0;
    while offset < text.len() && !errors.is_full() {
        match Grammar::parse(Rule::next_item, &text[offset..]) {
            Ok(pairs) => {
                let length = pairs.clone().next_back().map_or(0, |last| last.as_span().end());
                items.extend(Builder { file, offset }.item(pairs));
                offset += length;
            }
            Err(error) => {
                let position = offset + error::position(&error);
                errors.push(error::explain(&error, file, text, position));
                offset = next_item_after(text, position);
            }
        }
    }
    items
}

/// Parses a Codesearch query.
pub(crate) fn parse_query(file: FileId, text: &str) -> Result<Spanned<ast::Query>, Diagnostic> {
    match Grammar::parse(Rule::whole_query, text) {
        Ok(mut pairs) => Ok(Builder { file, offset: 0 }.query(build::next(&mut pairs))),
        Err(error) => Err(error::explain(&error, file, text, error::position(&error))),
    }
}

/// Guesses where to resume after an error: at the next unindented line that follows the end of an item.
fn next_item_after(text: &str, position: usize) -> usize {
    let mut offset = text[..position].rfind('\n').map_or(0, |end| end + 1);
    let mut item_ended = false;
    for line in text[offset..].split_inclusive('\n') {
        if item_ended && line.starts_with(|c: char| c.is_alphabetic() || c == '#') {
            break;
        }
        let code = line.split("//").next().unwrap_or(line);
        item_ended |= code.trim_end().ends_with(['.', '}']);
        offset += line.len();
    }
    offset
}
