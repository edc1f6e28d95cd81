//! `complete`, `query --explain` and the guards of `serve`. The page itself is tested in a browser, beside its source.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use tempfile::TempDir;

use crate::support::{Exits, starlang};
use crate::{FLAWED, QUERIES, assert_mentions, project};

#[test]
fn completions_are_lines_of_text_and_details() {
    let folder = project(&[("Shop.java", FLAWED), ("own.star", QUERIES)]);
    let complete = |prefix| starlang(&folder, &["complete", prefix, "--rules", "own.star"]).exits(0).stdout;
    assert_eq!(complete("CallExpression<\"exec"), "executeQuery\t1 match\n");
    assert_eq!(complete("PRED:Raw"), "RawQuery\t1 match\n");
    assert!(complete("HasNamed").starts_with("HasNamedArg\t<name, value>  Calls with an argument"));
    assert_eq!(complete("CallExpression<\"nothing"), "");
}

#[test]
fn an_explanation_counts_each_part_and_stays_out_of_json() {
    let folder = project(&[("Shop.java", FLAWED)]);
    let query = ["query", "--explain", "CallExpression<\"executeQuery\"> and not HasArg1<*>"];
    let expected = "
  matches  part of the query
        0  CallExpression<\"executeQuery\"> and not HasArg1<*>
        1    CallExpression<\"executeQuery\">
        1      \"executeQuery\"
";
    assert_mentions(&starlang(&folder, &query).exits(0).stdout, expected);
    let printed = starlang(&folder, &query).arg("--format=json").exits(0);
    assert_mentions(&printed.stderr, expected);
    assert!(printed.places(|_| true).is_empty());
}

struct Server {
    process: Child,
    address: String,
}

impl Server {
    fn start(folder: &TempDir) -> Self {
        let mut process = starlang(folder, &["serve"]).stdout(Stdio::piped()).spawn().unwrap();
        let line = BufReader::new(process.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        Self { process, address: line.split('/').nth(2).unwrap().to_owned() }
    }

    /// `HERE` in the headers stands for the server's address.
    fn send(&self, target: &str, headers: &str, body: &str) -> String {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        let headers = headers.replace("HERE", &self.address);
        write!(stream, "{target} HTTP/1.1\r\n{headers}\r\nContent-Length: {}\r\n\r\n{body}", body.len()).unwrap();
        let mut answer = String::new();
        stream.read_to_string(&mut answer).unwrap();
        answer
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}

#[test]
fn the_server_answers_only_its_own_page() {
    let folder = project(&[("Shop.java", FLAWED), ("notes.txt", "private")]);
    let server = Server::start(&folder);
    assert!(server.address.starts_with("127.0.0.1:"));
    let (query, large) = (r#"{"query": "CallExpression<\"executeQuery\">"}"#, " ".repeat((1 << 20) + 1));
    assert_mentions(&server.send("POST /api/query", "Host: HERE\r\nOrigin: http://HERE", query), r#""total":1"#);
    assert_mentions(&server.send("GET /", "Host: HERE", ""), "Content-Security-Policy: default-src 'none'");
    for (status, target, headers, body) in [
        (403, "GET /", "Host: other.example", ""),
        (403, "GET /", "Accept: */*", ""),
        (403, "POST /api/query", "Host: HERE\r\nOrigin: http://other.example", query),
        (403, "POST /api/query", "Host: HERE\r\nOrigin: http://HERE.other.example", query),
        (403, "POST /api/query", "Host: HERE\r\nOrigin: null", query),
        (404, "GET /notes.txt", "Host: HERE", ""),
        (404, "GET /../notes.txt", "Host: HERE", ""),
        (405, "GET /api/query", "Host: HERE", ""),
        (400, "POST /api/query", "Host: HERE", "{"),
        (413, "POST /api/query", "Host: HERE", &large),
        (431, "GET /", &format!("Host: HERE\r\nCookie: x{large}"), ""),
        (200, "POST /api/trace", "Host: HERE", r#"{"query": "*", "node": 4000000000}"#),
    ] {
        let answer = server.send(target, headers, body);
        assert!(answer.starts_with(&format!("HTTP/1.1 {status}")), "{target}: {answer}");
    }
    let port = server.address.rsplit(':').next().unwrap();
    assert_mentions(&starlang(&folder, &["serve", "--port", port]).exits(2).stderr, "cannot listen on port");
}
