//! The language server.

mod document;
mod ql;
mod server;
mod uri;

use lsp_server::{Connection, ErrorCode, Message, Notification, Response};
use serde_json::json;

use crate::{Error, Rules};
use server::Server;

/// Talks to an editor on standard input and output, until it says to stop.
pub fn lsp() -> Result<(), Error> {
    let (connection, threads) = Connection::stdio();
    converse(&connection).map_err(|cause| Error::Editor(cause.to_string()))?;
    drop(connection);
    threads.join().map_err(|cause| Error::Editor(cause.to_string()))
}

fn converse(connection: &Connection) -> Result<(), Box<dyn std::error::Error>> {
    let client = connection.initialize(json!({
        "positionEncoding": "utf-16",
        "textDocumentSync": { "openClose": true, "change": 1, "save": true },
        "completionProvider": { "triggerCharacters": ["\"", ":", "<"] },
        "hoverProvider": true,
        "definitionProvider": true,
    }))?;
    let root = client["rootUri"].as_str().or(client["workspaceFolders"][0]["uri"].as_str()).and_then(uri::to_path);
    let rules = Rules::library();
    let mut server = Server::new(root, &rules);
    for message in &connection.receiver {
        match message {
            Message::Request(request) if connection.handle_shutdown(&request)? => return Ok(()),
            Message::Request(request) => {
                connection.sender.send(Message::Response(match server.answer(&request.method, &request.params) {
                    Some(result) => Response::new_ok(request.id, result),
                    None => Response::new_err(request.id, ErrorCode::MethodNotFound as i32, request.method),
                }))?
            }
            Message::Notification(notice) => {
                for diagnostics in server.hear(&notice.method, &notice.params) {
                    connection
                        .sender
                        .send(Notification::new("textDocument/publishDiagnostics".into(), diagnostics).into())?;
                }
            }
            Message::Response(_) => {}
        }
    }
    Err("it did not ask to shut down".into())
}
