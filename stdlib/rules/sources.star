// Where untrusted data enters a program. Each input is a role that the library models give to nodes.

input http_param(X).
input http_header(X).
input http_body(X).
input http_upload(X).
input http_cookie(X).
input request_url(X).
input web_form(X).
input rpc_param(X).
input database_row(X).
input file_contents(X).
input archive_entry(X).
input client_input(X).
input network_response(X).
input command_line(X).
input standard_input(X).
input environment(X).
input archive_path(X).
input page_reference(X).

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

/// A value read from a database.
SourceDatabase(X) :- database_row(X).
/// The contents of a local file.
SourceFile(X) :- file_contents(X).
/// The name or the contents of an entry in an archive.
SourceArchive(X) :- archive_entry(X).
/// Input to code that runs in a client, such as a page's address or a message from another window.
SourceClientFramework(X) :- client_input(X).
/// What another machine sent over a connection, or in answer to a request.
SourceNetworkRequest(X) :- network_response(X).
/// An argument on the command line.
SourceCLI(X) :- command_line(X).
/// What is read from standard input.
SourceStdin(X) :- standard_input(X).
/// An environment variable.
SourceEnvironmentVariable(X) :- environment(X).
/// The path that an entry in an archive claims for itself.
SourceUnrestrictedArchiveFilePath(X) :- archive_path(X).
/// A parameter, header or cookie of an Apex page.
ApexPageReferenceSource(X) :- page_reference(X).
SourceArchive(X) :- archive_path(X).

/// What an attacker controls after gaining access to something that the program reads.
SourceResourceAccess = SourceDatabase or SourceFile or SourceArchive or SourceClientFramework or SourceNetworkRequest.
/// What the process is started with, or fed on standard input.
SourceLocalEnv = SourceCLI or SourceStdin or SourceEnvironmentVariable.
/// Every source that is not a request to a server.
SourceNonServer = SourceResourceAccess or SourceLocalEnv.
/// Every source of data that an attacker may control.
AnySource = SourceServer or SourceNonServer.

/// The sources that the shipped rules report: requests, the network, a client's input and the entries of archives.
/// Extend it to have them all report one more.
UntrustedSource = SourceServer or SourceNetworkRequest or SourceClientFramework or SourceArchive.
