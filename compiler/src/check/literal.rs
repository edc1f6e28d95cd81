//! Checks literals, and gives equal ones one form.

use regex_automata::nfa::thompson;
use regex_syntax::hir::Hir;

use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::normal::Literal;
use crate::source::Span;

/// Compiling a pattern is slow, so those of the library are left to a test.
pub(super) fn check(literal: &Literal, span: Span, by_user: bool) -> Result<Literal, Diagnostic> {
    match literal {
        Literal::Text(text) => Ok(Literal::Text(text.strip_prefix("global::").unwrap_or(text).to_owned())),
        Literal::Regex(pattern) if by_user => check_pattern(pattern, span).map(|_| literal.clone()),
        _ => Ok(literal.clone()),
    }
}

pub(crate) fn check_pattern(pattern: &str, span: Span) -> Result<Hir, Diagnostic> {
    let tree = regex_syntax::parse(pattern).map_err(|error| {
        let reason = match error {
            regex_syntax::Error::Parse(error) => error.kind().to_string(),
            regex_syntax::Error::Translate(error) => error.kind().to_string(),
            error => error.to_string(),
        };
        let error = Diagnostic::new("invalid regular expression").at(span, reason);
        error.help("patterns are in RE2 syntax; a backslash makes a symbol match itself")
    })?;
    let config = thompson::Config::new().nfa_size_limit(Some(limits::REGEX_BYTES));
    thompson::Compiler::new().configure(config).build_from_hir(&tree).map(|_| tree.clone()).map_err(|_| {
        Diagnostic::new("this regular expression is too large")
            .at(span, format!("compiles to more than the limit of {} MiB", limits::REGEX_BYTES >> 20))
            .help("lower its counted repetitions, or write `[a-z]` for a Unicode class such as `\\w`")
    })
}
