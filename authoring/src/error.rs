//! What stops a server.

use std::io;

use starlang_dl_checker::Advice;

/// What stops the query page or the language server.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The code could not be read.
    #[error(transparent)]
    Checker(#[from] starlang_dl_checker::Error),
    /// The port is taken, or is not for this user.
    #[error("cannot listen on port {0}: {1}")]
    Listen(u16, io::Error),
    /// The editor broke the protocol, or went away.
    #[error("the conversation with the editor broke off: {0}")]
    Editor(String),
}

impl Advice for Error {
    fn advice(&self) -> Option<&'static str> {
        match self {
            Self::Checker(error) => error.advice(),
            Self::Listen(..) => Some("choose another with `--port`, or leave that out to get a free one"),
            Self::Editor(_) => Some("`starlang lsp` is for an editor to start"),
        }
    }
}
