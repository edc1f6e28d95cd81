// Where untrusted data enters a program. Each input is a role that the library models give to nodes.

input http_param(X).
input http_header(X).
input http_body(X).
input http_upload(X).
input http_cookie(X).
input request_url(X).
input web_form(X).
input rpc_param(X).

/// A query or path parameter of an HTTP request.
SourceHttpParam(X) :- http_param(X).
/// A header of an HTTP request.
SourceHttpHeader(X) :- http_header(X).
/// The body of an HTTP request.
SourceHttpBody(X) :- http_body(X).
/// The name or the contents of an uploaded file.
SourceHttpFileUpload(X) :- http_upload(X).
/// A cookie that a client sent.
SourceCookie(X) :- http_cookie(X).
/// The URL of an HTTP request, or a part of it.
SourceRequestUrl(X) :- request_url(X).
/// A field of a submitted form.
SourceWebForm(X) :- web_form(X).
/// A parameter of a remote procedure that the program serves.
SourceRpcApiParam(X) :- rpc_param(X).

/// Anything that a client can send to a server.
SourceServer = SourceCookie or SourceHttpParam or SourceRequestUrl or SourceHttpHeader or SourceWebForm
  or SourceHttpBody or SourceHttpFileUpload or SourceRpcApiParam.
