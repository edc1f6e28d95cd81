//! Words for syntax errors.

use indexmap::IndexSet;
use pest::error::{ErrorVariant, InputLocation};

use super::Rule;
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::source::{FileId, Span};

type Error = pest::error::Error<Rule>;

pub(super) fn position(error: &Error) -> usize {
    let (InputLocation::Pos(position) | InputLocation::Span((position, _))) = error.location;
    position
}

pub(super) fn explain(error: &Error, file: FileId, text: &str, position: usize) -> Diagnostic {
    let (before, rest) = text.split_at(position);
    let token = first_token(rest);
    let span = Span { file, start: position, end: position + token.len() };
    let rules = match &error.variant {
        ErrorVariant::ParsingError { positives, .. } => positives,
        ErrorVariant::CustomError { message } => return Diagnostic::new(message).at(span, "here"),
    };
    if rules.contains(&Rule::shallow) {
        return Diagnostic::new(format!("brackets nest more than {} deep", limits::NESTING))
            .at(span, "past the limit")
            .help("give an inner part a name: `Name = <query>.`");
    }
    if rules.contains(&Rule::quote) || rules.contains(&Rule::curly_quote) {
        return Diagnostic::new("this string never ends").at(span, "expected `\"`").help("write a line break as `\\n`");
    }
    if rest.starts_with("/*") {
        return Diagnostic::new("this comment never ends").at(span, "opened here").help("close it with `*/`");
    }
    let expected = one_of(rules);
    let found = if token.is_empty() { "the end of the text".to_owned() } else { format!("`{token}`") };
    let error = Diagnostic::new(format!("expected {expected}, found {found}"));
    let end = before.trim_end().len();
    let after_previous = Span { file, start: end, end };
    if rules.contains(&Rule::dot) && (token.is_empty() || before[end..].contains('\n')) {
        return error
            .at(after_previous, format!("expected {expected}"))
            .help("every rule and declaration ends with `.`");
    }
    let error = error.at(if token.is_empty() { after_previous } else { span }, format!("expected {expected}"));
    match remedy(rules, rest) {
        Some(remedy) => error.help(remedy),
        None => error,
    }
}

fn first_token(text: &str) -> &str {
    const LONGEST: usize = 40;
    let word = text.bytes().take(LONGEST).take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
    let symbol = text.chars().next().filter(|&c| c != '\n').map_or(0, char::len_utf8);
    &text[..word.max(symbol)]
}

fn remedy(expected: &[Rule], rest: &str) -> Option<&'static str> {
    Some(match first_token(rest) {
        "." if expected.contains(&Rule::turnstile) => "a rule with an empty body is written `p(X) :- .`",
        "." if expected.contains(&Rule::kw_and) && rest[1..].starts_with(char::is_alphabetic) => {
            "a dotted name goes in quotes, as in `\"java.io.File\"`"
        }
        "'" => "strings take double quotes",
        "&" | "|" => "a query joins its parts with `and` and `or`",
        ";" if expected.contains(&Rule::dot) => "end a rule with `.`, and write one rule for each alternative",
        _ if expected.contains(&Rule::variable) => "to match a constant, cite it as a predicate: `\"text\"(X)`",
        _ if expected.contains(&Rule::item) => "a rule reads `p(X) :- q(X).`, and a definition `Name = <query>.`",
        _ => return None,
    })
}

fn one_of(rules: &[Rule]) -> String {
    let descriptions: IndexSet<_> = rules.iter().filter_map(|&rule| describe(rule)).collect();
    match Vec::from_iter(descriptions).as_slice() {
        [] => "the end of the text".to_owned(),
        [only] => (*only).to_owned(),
        [others @ .., last] => format!("{} or {last}", others.join(", ")),
    }
}

fn describe(rule: Rule) -> Option<&'static str> {
    Some(match rule {
        Rule::item => "a rule or a declaration",
        Rule::clause => "a rule",
        Rule::citation => "a citation",
        Rule::query | Rule::conjunction | Rule::factor => "a query",
        Rule::name | Rule::atom | Rule::reference | Rule::setting => "a name",
        Rule::variable => "a variable",
        Rule::literal => "a literal",
        Rule::string => "a string",
        Rule::digits => "a number",
        Rule::kw_and => "`and`",
        Rule::kw_or => "`or`",
        Rule::kw_rule => "`rule`",
        Rule::kw_std => "`std`",
        Rule::close_angle => "`>`",
        Rule::close_brace => "`}`",
        Rule::close_bracket => "`]`",
        Rule::close_paren => "`)`",
        Rule::comma => "`,`",
        Rule::dot => "`.`",
        Rule::equals => "`=`",
        Rule::open_angle | Rule::holes => "`<`",
        Rule::open_brace => "`{`",
        Rule::open_bracket => "`[`",
        Rule::open_paren | Rule::variables => "`(`",
        Rule::turnstile => "`:-`",
        _ => return None,
    })
}
