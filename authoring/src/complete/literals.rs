//! The names and strings of the analysed code that could stand at the cursor.

use std::cmp::Reverse;

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use starlang::engine::{LabelKind, Literal};
use starlang_dl_compiler::quote;

use super::{Completion, Context, Kind};
use crate::Project;

const MAX_OFFERED: usize = 50;
/// A longer string is prose or data, which nobody asks for whole.
const MAX_LENGTH: usize = 120;

/// The literals that go on from `typed`, with their quotes or without.
pub(super) fn offer(typed: &str, with_quotes: bool, context: &Context, project: &Project) -> Vec<Completion> {
    let labels = project.code.graph().database().labels();
    let going_on = |&(label, weight): &(u32, usize)| {
        let (text, kind) = &labels.table()[label as usize];
        Some((going_on(typed, text, *kind)?, weight))
    };
    let found: Vec<_> = context.labels(project).par_iter().filter_map(going_on).collect();
    let mut weights = FxHashMap::<&str, usize>::default();
    found.into_iter().for_each(|(text, weight)| *weights.entry(text).or_default() += weight);
    let mut texts: Vec<_> = weights.into_iter().map(|(text, weight)| (Reverse(weight), text)).collect();
    if texts.len() > MAX_OFFERED {
        texts.select_nth_unstable(MAX_OFFERED);
        texts.truncate(MAX_OFFERED);
    }
    let literals: Vec<_> = texts.iter().map(|&(_, text)| Literal::Text(text.to_owned().into())).collect();
    let weighed = texts.par_iter().zip(labels.resolve(&literals)).map(|(&(_, text), nodes)| Completion {
        count: Some(context.weigh(&nodes, project)),
        ..Completion::plain(quote(text), Kind::Literal)
    });
    let mut items: Vec<_> = weighed.collect();
    context.refine(&mut items, |item| item.text.clone(), project);
    items.retain(|item| item.count.is_some_and(|count| count.matches > 0));
    if !with_quotes {
        items.iter_mut().for_each(|item| item.text = item.text[1..item.text.len() - 1].to_owned());
    }
    items
}

/// The string if it begins as typed, or the shortest dotted suffix of the name that does. Case is ignored.
fn going_on<'a>(typed: &str, text: &'a str, kind: LabelKind) -> Option<&'a str> {
    let begins =
        |text: &&str| text.as_bytes().get(..typed.len()).is_some_and(|it| it.eq_ignore_ascii_case(typed.as_bytes()));
    let found = match kind {
        LabelKind::Name => {
            let dots = text.bytes().enumerate().rev().filter(|&(_, byte)| byte == b'.');
            dots.map(|(dot, _)| &text[dot + 1..]).chain([text]).find(begins)
        }
        LabelKind::String => Some(text).filter(begins),
        LabelKind::Number | LabelKind::Boolean => None,
    };
    found.filter(|text| {
        (1..=MAX_LENGTH).contains(&text.len()) && !text.contains(|it: char| it.is_control() && !"\n\r\t".contains(it))
    })
}
