//! Reads `#[rule(…)]`.

use std::collections::HashMap;

use crate::diagnostic::{Diagnostic, Errors, nearest};
use crate::normal::{Literal, Report, Severity, Unary};
use crate::source::Spanned;
use crate::syntax::ast::{Attribute, Query, Setting};

const KEYS: [&str; 4] = ["id", "severity", "cwe", "message"];

pub(super) fn report(attribute: &Attribute, doc: &str, errors: &mut Errors) -> Option<Report> {
    let mut settings = HashMap::new();
    for setting in &attribute.value {
        let key = setting.key.value.as_str();
        if !KEYS.contains(&key) {
            errors.push(unknown_key(setting));
        } else if let Some(first) = settings.insert(key, setting) {
            let error = Diagnostic::new(format!("`{key}` is set twice")).help("remove one of them");
            errors.push(error.at(setting.span, "set again here").at(first.span, "first set here"));
        }
    }
    let no_id =
        || Diagnostic::new("this rule has no id").at(attribute.span, "needs `id`").help("add `id = \"my-rule\"`");
    let id = errors.recover(settings.remove("id").ok_or_else(no_id).and_then(id));
    let severity = errors.recover(settings.remove("severity").map_or(Ok(Severity::Warning), severity));
    let cwe =
        errors.recover(settings.remove("cwe").map_or(Ok(Vec::new()), |cwe| cwe.values.iter().map(weakness).collect()));
    let message = errors.recover(settings.remove("message").map(text).transpose());
    let id = id?.to_owned();
    let message = message?.or(doc.lines().next()).unwrap_or(&id).to_owned();
    Some(Report { id, severity: severity?, cwe: cwe?, message, help: doc.to_owned(), set: Unary::All })
}

fn unknown_key(setting: &Setting) -> Diagnostic {
    let key = &setting.key;
    let error = Diagnostic::new(format!("a rule has no setting `{}`", key.value)).at(key.span, "unknown setting");
    error.help(match nearest(&key.value, KEYS) {
        Some(other) => format!("did you mean `{other}`?"),
        None => format!("the settings are `{}`; the doc comment is the help", KEYS.join("`, `")),
    })
}

fn id(setting: &Setting) -> Result<&str, Diagnostic> {
    let id = text(setting)?;
    if Report::is_id(id) {
        return Ok(id);
    }
    Err(Diagnostic::new("invalid rule id")
        .at(setting.span, "not a valid id")
        .help("start with a letter or a digit, and go on with those, `-`, `_`, `.` and `/`"))
}

fn severity(setting: &Setting) -> Result<Severity, Diagnostic> {
    let name = text(setting)?;
    Severity::ALL.into_iter().find(|severity| severity.name() == name).ok_or_else(|| {
        let names = Severity::ALL.map(Severity::name).join("\"`, `\"");
        Diagnostic::new("unknown severity").at(setting.span, "not a severity").help(format!("use one of `\"{names}\"`"))
    })
}

fn weakness(value: &Spanned<Query>) -> Result<u32, Diagnostic> {
    if let Query::Literal(Literal::Number(number)) = &value.value
        && let Ok(number) = number.parse()
    {
        return Ok(number);
    }
    let error = Diagnostic::new("`cwe` takes the numbers of weaknesses").at(value.span, "not such a number");
    Err(error.help("write `cwe = 89` or `cwe = [89, 564]`"))
}

fn text(setting: &Setting) -> Result<&str, Diagnostic> {
    let key = &setting.key.value;
    match setting.values.as_slice() {
        [Spanned { value: Query::Literal(Literal::Text(text)), .. }] => Ok(text),
        _ => Err(Diagnostic::new(format!("`{key}` takes one string"))
            .at(setting.span, "not a string")
            .help(format!("write `{key} = \"…\"`"))),
    }
}
