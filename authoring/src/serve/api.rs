//! What the page asks the server. These routes serve that page alone, and change with it.

use serde::Deserialize;
use serde_json::{Value, json};
use starlang::engine::Node;
use starlang_dl_compiler::plan::Plan;
use starlang_dl_compiler::{Diagnostics, Pack, Passes, compile_text, quote};
use starlang_dl_interpreter::Interpreter;

use super::http::{Response, Status};
use super::matches::Line;
use super::watch::{Snippet, Watched};
use crate::{Project, explain, utf16};

/// How many matches one answer holds.
const PAGE: usize = 200;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Question {
    query: String,
    snippet: Option<Snippet>,
    /// For `query`, how many matches the page has already.
    skip: usize,
    /// For `trace`.
    node: Node,
    /// For `complete`, in UTF-16 units.
    cursor: usize,
    rule: Option<Draft>,
}

/// What makes a query a rule.
#[derive(Deserialize)]
struct Draft {
    id: String,
    severity: String,
    message: String,
    help: String,
    cwe: Option<u32>,
}

pub(super) fn answer(operation: &str, body: &[u8], watched: &Watched) -> Response {
    match answer_in_json(operation, body, watched) {
        Ok(answer) => Response { status: Status::Ok, kind: "application/json", body: answer.to_string().into() },
        Err(refusal) => refusal,
    }
}

fn answer_in_json(operation: &str, body: &[u8], watched: &Watched) -> Result<Value, Response> {
    let failed = |error: starlang_dl_checker::Error| Response::refusal(Status::InternalError, error.to_string());
    let mut question: Question =
        serde_json::from_slice(body).map_err(|fault| Response::refusal(Status::BadRequest, fault.to_string()))?;
    let project = watched.project(question.snippet.take()).map_err(failed)?;
    let answer = match (operation, &question.rule) {
        ("status", _) => {
            let version = watched.refresh().map_err(failed)?.to_string();
            Ok(json!({ "version": version, "files": watched.current().code.file_count() }))
        }
        ("query", _) => query(&question, &project),
        ("trace", _) => trace(&question, &project),
        ("complete", _) => Ok(complete(&question, &project)),
        ("rule", Some(draft)) => rule(&question.query, draft, &project),
        _ => return Err(Response::refusal(Status::NotFound, "there is no such operation")),
    };
    Ok(answer.unwrap_or_else(|errors| problems(&question.query, &errors)))
}

fn problems(query: &str, errors: &Diagnostics) -> Value {
    let problems = errors.problems().into_iter().map(|problem| {
        let range = problem.place.filter(|(file, _)| file == "query").map_or(0..0, |(_, range)| range);
        json!({ "from": utf16::units(query, range.start), "to": utf16::units(query, range.end), "message": problem.message })
    });
    json!({ "problems": Value::from_iter(problems) })
}

fn query(question: &Question, project: &Project) -> Result<Value, Diagnostics> {
    let interpreter = Interpreter::new(Plan::new(&project.compile(&[&question.query])?));
    let code = &project.code;
    let places = code.places(code.run(&interpreter).rule(0));
    let path = |node| code.graph().location(node).map(|location| location.path);
    let matches: Vec<_> = places.iter().skip(question.skip).take(PAGE).filter_map(|&it| Line::of(it, code)).collect();
    Ok(json!({
        "total": places.len(),
        "files": places.chunk_by(|&a, &b| path(a) == path(b)).count(),
        "matches": matches,
        "hasTraces": interpreter.plan().reports[0].1.trace.is_some(),
        "parts": if places.is_empty() { explain(&question.query, code, project.rules.packs) } else { Vec::new() },
    }))
}

fn trace(question: &Question, project: &Project) -> Result<Value, Diagnostics> {
    let interpreter = Interpreter::new(Plan::new(&project.compile(&[&question.query])?));
    let evaluation = project.code.run(&interpreter);
    let walk = if evaluation.rule(0).contains(question.node) { evaluation.trace(0, question.node) } else { Vec::new() };
    Ok(json!({ "steps": Line::steps(&walk, &project.code) }))
}

fn complete(Question { query, cursor, .. }: &Question, project: &Project) -> Value {
    let found = project.complete(query, utf16::offset(query, *cursor));
    let items = found
        .items
        .iter()
        .map(|it| json!({ "text": it.text, "kind": it.kind, "summary": it.summary(), "doc": it.doc }));
    let [from, to] = [found.replaces.start, found.replaces.end].map(|offset| utf16::units(query, offset));
    json!({ "from": from, "to": to, "items": Value::from_iter(items) })
}

/// The text of a rule file. The page hands it to the browser, so the server writes nothing.
fn rule(query: &str, draft: &Draft, project: &Project) -> Result<Value, Diagnostics> {
    project.compile(&[query])?;
    let words = draft.id.split(|it: char| !it.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let name: String = words.map(|word| word[..1].to_ascii_uppercase() + &word[1..]).collect();
    let help: String = draft.help.lines().map(|line| format!("/// {line}\n")).collect();
    let cwe = draft.cwe.map(|cwe| format!(", cwe = {cwe}")).unwrap_or_default();
    let [id, severity, message] = [&draft.id, &draft.severity, &draft.message].map(|text| quote(text));
    let head = format!(
        "import std.\n\n{help}#[rule(id = {id}, severity = {severity}{cwe}, message = {message})]\nFinds{name} ="
    );
    compile_text("rule", &format!("{head} *."))?;
    // A comment on the last line would swallow the full stop.
    let stop = if query.trim_end().rsplit('\n').next().is_some_and(|line| line.contains("//")) { "\n." } else { "." };
    let needs_packs = starlang_dl_compiler::compile_query(query, &[] as &[Pack], Passes::default()).is_err();
    Ok(json!({ "text": format!("{head} {}{stop}\n", query.trim()), "needsPacks": needs_packs }))
}
