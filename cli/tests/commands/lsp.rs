//! `starlang lsp`, driven over standard input and output as an editor does.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Stdio};

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::support::starlang;
use crate::{FLAWED, assert_mentions, project};

/// Fourteen UTF-16 units, in more bytes and fewer characters.
const FOREIGN: &str = "/* é 😀 ß */ A";

struct Editor {
    server: Child,
    output: BufReader<ChildStdout>,
    uri: String,
}

impl Editor {
    fn start(folder: &TempDir, file: &str) -> Self {
        let mut server = starlang(folder, &["lsp"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let root = format!("file://{}", folder.path().display());
        let output = BufReader::new(server.stdout.take().unwrap());
        let mut editor = Self { server, output, uri: format!("{root}/{file}") };
        let answer = editor.ask("initialize", json!({ "rootUri": root, "capabilities": {} }));
        assert_eq!(answer["capabilities"]["hoverProvider"], true);
        editor.send(json!({ "method": "initialized", "params": {} }));
        editor
    }

    fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        let text = message.to_string();
        write!(self.server.stdin.as_ref().unwrap(), "Content-Length: {}\r\n\r\n{text}", text.len()).unwrap();
    }

    fn receive(&mut self) -> Value {
        let head: Vec<_> = self.output.by_ref().lines().map(Result::unwrap).take_while(|it| !it.is_empty()).collect();
        let mut body = vec![0; head[0].strip_prefix("Content-Length: ").unwrap().parse().unwrap()];
        self.output.read_exact(&mut body).unwrap();
        serde_json::from_slice(&body).unwrap()
    }

    fn ask(&mut self, method: &str, params: Value) -> Value {
        self.send(json!({ "id": 1, "method": method, "params": params }));
        self.receive()["result"].take()
    }

    /// Gives the diagnostics.
    fn write(&mut self, text: &str) -> Value {
        let params = json!({ "textDocument": { "uri": self.uri }, "contentChanges": [{ "text": text }] });
        self.send(json!({ "method": "textDocument/didChange", "params": params }));
        self.receive()["params"]["diagnostics"].take()
    }

    fn at(&mut self, method: &str, character: usize) -> Value {
        let params = json!({ "textDocument": { "uri": self.uri }, "position": { "line": 1, "character": character } });
        self.ask(&format!("textDocument/{method}"), params)
    }

    fn quit(mut self) {
        self.ask("shutdown", Value::Null);
        self.send(json!({ "method": "exit" }));
        assert!(self.server.wait().unwrap().success());
    }
}

fn range(start: usize, end: usize) -> Value {
    json!({ "start": { "line": 1, "character": start }, "end": { "line": 1, "character": end } })
}

#[test]
fn an_editor_gets_all_four_features_after_foreign_text() {
    let folder = project(&[("Shop.java", FLAWED), ("my pack/é.star", ""), ("my pack/other.star", "Shared = 1.\n")]);
    let mut editor = Editor::start(&folder, "my%20pack/%C3%A9.star");

    let problems = editor.write(&format!("import std.\r\n{FOREIGN} = CallExpresion<\"x\">.\r\n"));
    assert_eq!(problems[0]["range"], range(17, 30));
    assert_mentions(problems[0]["message"].as_str().unwrap(), "did you mean `CallExpression`");

    editor.write(&format!("import std.\n{FOREIGN} = CallExpression<\"exec"));
    let offered = &editor.at("completion", 37)["items"];
    assert_eq!(offered[0]["textEdit"], json!({ "range": range(33, 37), "newText": "executeQuery" }));
    assert_eq!(offered[0]["detail"], "1 match");

    assert_eq!(editor.write(&format!("import std.\n{FOREIGN} = Taint<Shared, *, *>.\n")), json!([]));
    let hover = editor.at("hover", 19);
    assert_eq!(hover["range"], range(17, 22));
    assert_mentions(hover["contents"]["value"].as_str().unwrap(), "Taint<source, sanitizer, sink>");

    let target = editor.at("definition", 19);
    let path = target["uri"].as_str().unwrap().strip_prefix("file://").unwrap().replace("%20", " ");
    let line = target["range"]["start"]["line"].as_u64().unwrap() as usize;
    assert!(fs::read_to_string(path).unwrap().lines().nth(line).unwrap().starts_with("template Taint<"));
    assert!(editor.at("definition", 25)["uri"].as_str().unwrap().ends_with("my%20pack/other.star"));
    assert_eq!(editor.at("hover", 9999), Value::Null);
    editor.quit();
}

#[test]
fn a_yaml_file_gets_diagnostics() {
    let folder = project(&[("taint.yaml", "")]);
    let mut editor = Editor::start(&folder, "taint.yaml");
    assert_mentions(editor.write("sorces: []\n")[0]["message"].as_str().unwrap(), "sources");
    editor.quit();
}

#[test]
fn ql_gets_all_four_features() {
    let folder = project(&[("query.ql", ""), ("Shared.qll", "/** The first. */\nint one() { result = 1 }\n")]);
    let mut editor = Editor::start(&folder, "query.ql");
    let problems = editor.write("import code import Shared\nfrom Call c select c.getArg");
    assert_mentions(problems[0]["message"].as_str().unwrap(), "expected `(`");
    assert_eq!(
        editor.at("completion", 27)["items"][0]["textEdit"],
        json!({ "range": range(21, 27), "newText": "getArgument" })
    );

    assert_eq!(
        editor.write("import code import Shared\nfrom Call c select c.getArgumen(one())")[0]["range"],
        range(21, 31)
    );
    assert_eq!(editor.write("import code import Shared\nfrom Call c select c.getArgument(one())"), json!([]));
    assert_mentions(editor.at("hover", 22)["contents"]["value"].as_str().unwrap(), "Call.getArgument(int position)");
    assert_mentions(editor.at("hover", 34)["contents"]["value"].as_str().unwrap(), "The first.");
    assert!(editor.at("definition", 34)["uri"].as_str().unwrap().ends_with("Shared.qll"));
    assert!(editor.at("definition", 6)["uri"].as_str().unwrap().ends_with("code.qll"));
    editor.quit();
}
