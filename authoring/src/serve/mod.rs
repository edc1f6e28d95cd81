//! The query page, and the server behind it.

mod api;
mod http;
mod matches;
mod watch;

use std::net::{Ipv4Addr, TcpListener};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::thread;

use starlang_dl_checker::write_stdout;

use crate::{Error, Rules};
use http::{Request, Response, Status};
use watch::Watched;

/// How many connections are served at once. A browser opens six.
const WORKERS: usize = 16;

/// All that the page loads. Nothing is ever read from disk by its path.
const ASSETS: [(&str, &str, &str); 3] = [
    ("/", "text/html", include_str!("../../page/index.html")),
    ("/app.js", "text/javascript", include_str!("../../page/dist/app.js")),
    ("/style.css", "text/css", include_str!("../../page/style.css")),
];

/// Analyses the code, prints the page's address, and serves it until the process is stopped.
pub fn serve(paths: &[PathBuf], jobs: Option<NonZeroUsize>, rules: &Rules, port: u16) -> Result<(), Error> {
    let listen = || TcpListener::bind((Ipv4Addr::LOCALHOST, port)).and_then(|it| Ok((it.local_addr()?, it)));
    let (address, listener) = listen().map_err(|cause| Error::Listen(port, cause))?;
    let watched = Watched::new(paths, jobs, rules)?;
    write_stdout(|out| writeln!(out, "The query page is at http://{address}/"))?;
    thread::scope(|scope| {
        for _ in 0..WORKERS {
            scope.spawn(|| {
                for stream in listener.incoming().flatten() {
                    // A client that goes away is its own concern.
                    let _ = http::exchange(stream, address.port(), |request| route(request, &watched));
                }
            });
        }
        watched.current().predicates();
    });
    Ok(())
}

fn route(request: &Request, watched: &Watched) -> Response {
    match (request.method.as_str(), request.path.strip_prefix("/api/")) {
        ("POST", Some(operation)) => api::answer(operation, &request.body, watched),
        ("GET", None) => match ASSETS.iter().find(|(path, ..)| *path == request.path) {
            Some(&(_, kind, text)) => Response { status: Status::Ok, kind, body: text.into() },
            None => Response::refusal(Status::NotFound, "there is no such page"),
        },
        _ => Response::refusal(Status::MethodNotAllowed, "pages take GET, and /api/ takes POST"),
    }
}
