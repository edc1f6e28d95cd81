//! Code that a language allows and its grammar does not.
//!
//! Such a file is parsed in another spelling of the same length. Its tree still shows the real text, so there a single
//! identifier may hold dots.

use std::borrow::Cow;

/// Apex's text with the class `Trigger` respelled, which at the start of a statement is taken for the keyword.
pub(super) fn trigger_context(text: &str) -> Cow<'_, str> {
    const CLASS: &str = "trigger";
    let mut respelled = Cow::Borrowed(text);
    for (dot, _) in text.match_indices('.') {
        if text.get(dot.saturating_sub(CLASS.len())..dot).is_some_and(|word| word.eq_ignore_ascii_case(CLASS)) {
            respelled.to_mut().replace_range(dot - 1..dot, "_");
        }
    }
    respelled
}

/// Java's text with `final` patterns and records with a qualified name respelled, if it has any.
pub(super) fn patterns(text: &str) -> Option<String> {
    let mut respelled = text.to_owned();
    for keyword in ["case ", "instanceof "] {
        let mut done = 0;
        for (at, _) in text.match_indices(keyword) {
            let start = at + keyword.len();
            if start < done {
                continue;
            }
            if text[start..].starts_with(FINAL) {
                respelled.replace_range(start..start + FINAL.len(), BLANK);
            }
            match record_pattern_length(&text[start..]) {
                Ok(length) => {
                    done = start + length;
                    let pattern = text[start..done].replace('.', "_");
                    let pattern = ["(", " "].iter().fold(pattern, |pattern, before| {
                        pattern.replace(&format!("{before}{FINAL}"), &format!("{before}{BLANK}"))
                    });
                    respelled.replace_range(start..done, &pattern);
                }
                Err(scanned) => done = start + scanned,
            }
        }
    }
    (respelled != text).then_some(respelled)
}

const FINAL: &str = "final ";
const BLANK: &str = "      ";

/// The length of the record pattern that `text` starts with, or else how far it looked like one.
fn record_pattern_length(text: &str) -> Result<usize, usize> {
    let (mut parentheses, mut angles) = (0, 0);
    for (at, next) in text.char_indices() {
        match next {
            '(' => parentheses += 1,
            ')' if parentheses == 1 => return Ok(at + 1),
            ')' if parentheses > 1 => parentheses -= 1,
            '<' => angles += 1,
            '>' if angles > 0 => angles -= 1,
            '.' | '_' | '$' => {}
            _ if next.is_alphanumeric() => {}
            _ if (parentheses > 0 || angles > 0) && (next.is_whitespace() || ",?[]".contains(next)) => {}
            _ => return Err(at),
        }
    }
    Err(text.len())
}
