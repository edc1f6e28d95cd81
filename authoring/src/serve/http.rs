//! One HTTP exchange, and the checks that keep other sites out.

use std::borrow::Cow;
use std::io::{self, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::time::Duration;

const MAX_HEAD: usize = 32 << 10;
const MAX_BODY: usize = 1 << 20;
const PATIENCE: Duration = Duration::from_secs(10);

/// The editor sets its own styles. All else comes from this server, and nothing may frame the page.
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; \
                      img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

pub(super) struct Request {
    pub(super) method: String,
    /// Without its query string.
    pub(super) path: String,
    pub(super) body: Vec<u8>,
}

pub(super) struct Response {
    pub(super) status: Status,
    pub(super) kind: &'static str,
    pub(super) body: Cow<'static, str>,
}

#[derive(Debug, Clone, Copy)]
pub(super) enum Status {
    Ok = 200,
    BadRequest = 400,
    Forbidden = 403,
    NotFound = 404,
    MethodNotAllowed = 405,
    ContentTooLarge = 413,
    HeadTooLarge = 431,
    InternalError = 500,
}

impl Response {
    pub(super) fn refusal(status: Status, reason: impl Into<Cow<'static, str>>) -> Self {
        Self { status, kind: "text/plain", body: reason.into() }
    }
}

/// Reads one request, answers it, and ends the connection.
pub(super) fn exchange(mut stream: TcpStream, port: u16, answer: impl FnOnce(&Request) -> Response) -> io::Result<()> {
    stream.set_read_timeout(Some(PATIENCE))?;
    stream.set_write_timeout(Some(PATIENCE))?;
    let Response { status, kind, body } = read(&mut stream, port)?.map_or_else(|refusal| refusal, |it| answer(&it));
    let head = format!(
        "HTTP/1.1 {} {status:?}\r\nContent-Type: {kind}; charset=utf-8\r\nContent-Length: {}\r\n\
         Content-Security-Policy: {POLICY}\r\nX-Content-Type-Options: nosniff\r\nCache-Control: no-store\r\n\
         Cross-Origin-Resource-Policy: same-origin\r\nConnection: close\r\n\r\n",
        status as u16,
        body.len()
    );
    stream.write_all((head + &body).as_bytes())?;
    // Closing with bytes unread would reset the connection before the client has seen a refusal.
    stream.shutdown(Shutdown::Write)?;
    io::copy(&mut stream.take(64 * MAX_BODY as u64), &mut io::sink()).map(drop)
}

fn read(stream: &mut TcpStream, port: u16) -> io::Result<Result<Request, Response>> {
    let (mut bytes, mut chunk) = (Vec::new(), [0; 4096]);
    loop {
        let count = stream.read(&mut chunk)?;
        if count == 0 {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        bytes.extend_from_slice(&chunk[..count]);
        let mut headers = [httparse::EMPTY_HEADER; 100];
        let mut head = httparse::Request::new(&mut headers);
        let end = match head.parse(&bytes) {
            Ok(httparse::Status::Complete(end)) => end,
            Ok(httparse::Status::Partial) if bytes.len() < MAX_HEAD => continue,
            Ok(httparse::Status::Partial) => {
                return Ok(Err(Response::refusal(Status::HeadTooLarge, "headers past 32 KiB")));
            }
            Err(fault) => return Ok(Err(Response::refusal(Status::BadRequest, fault.to_string()))),
        };
        let length = match admit(&head, port) {
            Ok(length) => length,
            Err(refusal) => return Ok(Err(refusal)),
        };
        let mut body = vec![0; length];
        bytes[end..].chain(stream).read_exact(&mut body)?;
        let path = head.path.and_then(|target| target.split('?').next()).unwrap_or_default();
        return Ok(Ok(Request { method: head.method.unwrap_or_default().to_owned(), path: path.to_owned(), body }));
    }
}

/// Gives the length of the body. A foreign `Host` means that some site has pointed its own name at this machine, and a
/// foreign `Origin` that its script is calling.
fn admit(head: &httparse::Request, port: u16) -> Result<usize, Response> {
    let all = |name| head.headers.iter().filter(move |it| it.name.eq_ignore_ascii_case(name)).map(|it| it.value);
    let is_ours = |host: &[u8]| {
        let host = host.strip_suffix(format!(":{port}").as_bytes()).or((port == 80).then_some(host));
        host.is_some_and(|host| host == b"127.0.0.1" || host.eq_ignore_ascii_case(b"localhost"))
    };
    let is_our_page = |origin: &[u8]| origin.strip_prefix(b"http://").is_some_and(is_ours);
    if all("host").count() != 1 || !all("host").all(is_ours) || !all("origin").all(is_our_page) {
        return Err(Response::refusal(Status::Forbidden, "only this machine's own page is served"));
    }
    let length = all("content-length").next().map_or(Some(0), |text| str::from_utf8(text).ok()?.trim().parse().ok());
    match length.filter(|_| all("transfer-encoding").next().is_none()) {
        Some(length @ 0..=MAX_BODY) => Ok(length),
        Some(_) => Err(Response::refusal(Status::ContentTooLarge, "a request holds at most 1 MiB")),
        None => Err(Response::refusal(Status::BadRequest, "a body needs a Content-Length")),
    }
}
