// Sinks at which text is interpreted, and what makes text safe for each. A sanitizer cleans only its own kind. Each
// input is a role that the library models give to nodes.

// Made only of letters, digits and the like, as a hash or a UUID is.
input token(X).

// Safe for every kind of interpreter: a number, a token, or a value found in a collection that no client filled.
Harmless(X) :- numeric(X).
Harmless(X) :- token(X).
Harmless(X) :- among(X, C), !DataFlowsFrom<SourceServer>(C).

input sql_sink(X).
input sql_safe(X).
/// The text of a SQL statement.
SqliSink(X) :- sql_sink(X).
/// A value that cannot change the meaning of a SQL statement.
SqliSanitizer(X) :- sql_safe(X).
SqliSanitizer(X) :- Harmless(X).

input nosql_sink(X).
input nosql_safe(X).
/// A query or a filter for a document database.
NoSqliSink(X) :- nosql_sink(X).
/// A value that cannot change the meaning of a document query.
NoSqliSanitizer(X) :- nosql_safe(X).
NoSqliSanitizer(X) :- Harmless(X).

input soql_sink(X).
input soql_safe(X).
/// The text of a dynamic SOQL query.
SoqliSink(X) :- soql_sink(X).
/// A value that cannot change the meaning of a SOQL query.
SoqliSanitizer(X) :- soql_safe(X).
SoqliSanitizer(X) :- Harmless(X).

input sosl_sink(X).
input sosl_safe(X).
/// The text of a dynamic SOSL search.
SosliSink(X) :- sosl_sink(X).
/// A value that cannot change the meaning of a SOSL search.
SosliSanitizer(X) :- sosl_safe(X).
SosliSanitizer(X) :- Harmless(X).

input command_sink(X).
input command_safe(X).
/// A command line, or the program, arguments or environment of a new process.
CommandInjectionSink(X) :- command_sink(X).
/// A value that cannot change the meaning of a command line.
CommandInjectionSanitizer(X) :- command_safe(X).
CommandInjectionSanitizer(X) :- Harmless(X).

input code_sink(X).
input code_safe(X).
/// Text that is run as code or as an expression.
CodeInjectionSink(X) :- code_sink(X).
/// A value that cannot change the meaning of code.
CodeInjectionSanitizer(X) :- code_safe(X).
CodeInjectionSanitizer(X) :- Harmless(X).

input path_sink(X).
input path_safe(X).
/// The path of a file that is opened, changed or looked at.
PtSink(X) :- path_sink(X).
/// A value that cannot change the meaning of a path.
PtSanitizer(X) :- path_safe(X).
PtSanitizer(X) :- Harmless(X).

input extraction_sink(X).
input extraction_safe(X).
/// The path that an entry of an archive is written to.
ZipSlipSink(X) :- extraction_sink(X).
/// A value that cannot change the meaning of the path of an extracted file.
ZipSlipSanitizer(X) :- extraction_safe(X).
ZipSlipSanitizer(X) :- Harmless(X).
ZipSlipSink(X) :- PtSink(X).
ZipSlipSanitizer(X) :- PtSanitizer(X).

input inclusion_sink(X).
input inclusion_safe(X).
/// The name of a module, a page or a template that is loaded and run.
FileInclusionSink(X) :- inclusion_sink(X).
/// A value that cannot change the meaning of the name of included code.
FileInclusionSanitizer(X) :- inclusion_safe(X).
FileInclusionSanitizer(X) :- Harmless(X).
FileInclusionSanitizer(X) :- PtSanitizer(X).

input html_sink(X).
input html_safe(X).
/// Markup that a server sends to a browser.
XssSink(X) :- html_sink(X).
/// A value that cannot change the meaning of markup.
XssSanitizer(X) :- html_safe(X).
XssSanitizer(X) :- Harmless(X).
input maybe_html_sink(X).
/// A response that is markup if the client takes it for that, as one with no content type may be.
PotentialXssSink(X) :- maybe_html_sink(X).

input dom_sink(X).
input dom_safe(X).
/// Markup or a script address that code in a browser puts into the page.
ClientXssSink(X) :- dom_sink(X).
/// A value that cannot change the meaning of the page.
ClientXssSanitizer(X) :- dom_safe(X).
ClientXssSanitizer(X) :- Harmless(X).
ClientXssSanitizer(X) :- XssSanitizer(X).

input redirect_sink(X).
input redirect_safe(X).
/// The address that a client is sent on to.
OpenRedirectSink(X) :- redirect_sink(X).
/// A value that cannot change the meaning of the target of a redirect.
OpenRedirectSanitizer(X) :- redirect_safe(X).
OpenRedirectSanitizer(X) :- Harmless(X).
OpenRedirectSanitizer(X) :- PastTheHost(X).

// A path stays on its site unless it starts with two slashes, and a browser reads a backslash as the second.
input starts_with_slash(X).
input no_double_slash(X).
input no_slash_backslash(X).
template Checked<check> {
  self(X) :- check(X).
  self(X) :- copy(Y, X), self(Y).
  self(X) :- outlasts(Y, X), self(Y).
}
OpenRedirectSanitizer(X) :- Checked<starts_with_slash>(X), Checked<no_double_slash>(X), Checked<no_slash_backslash>(X), Tested(X).
Tested(X) :- when_true(_, X).
Tested(X) :- when_false(_, X).

input request_sink(X).
input request_safe(X).
/// The address that the program sends a request to.
SsrfSink(X) :- request_sink(X).
/// A value that cannot change the meaning of the target of a request.
SsrfSanitizer(X) :- request_safe(X).
SsrfSanitizer(X) :- Harmless(X).
SsrfSanitizer(X) :- PastTheHost(X).
SsrfSanitizer(X) :- follows(X, T), "/"(T).

// A part of an address that comes after its query or its path has begun. A lone slash is not enough for a browser,
// which reads a second one as the start of a host.
PastTheHost(X) :- follows(X, T), ~r"(?s).*[?#].*|.*[^/:]/([^/].*)?|/[^/\\].*"(T).

input template_sink(X).
input template_safe(X).
/// The text of a template.
SstiSink(X) :- template_sink(X).
/// A value that cannot change the meaning of a template.
SstiSanitizer(X) :- template_safe(X).
SstiSanitizer(X) :- Harmless(X).

input entity_sink(X).
input entity_safe(X).
/// XML that is parsed with external entities allowed.
XxeSink(X) :- entity_sink(X).
/// A value that cannot change the meaning of parsed XML.
XxeSanitizer(X) :- entity_safe(X).
XxeSanitizer(X) :- Harmless(X).

input xml_sink(X).
input xml_safe(X).
/// Text that is written into XML as markup.
XmlInjectionSink(X) :- xml_sink(X).
/// A value that cannot change the meaning of XML.
XmlInjectionSanitizer(X) :- xml_safe(X).
XmlInjectionSanitizer(X) :- Harmless(X).

input xaml_sink(X).
input xaml_safe(X).
/// XAML that is loaded.
XamlInjectionSink(X) :- xaml_sink(X).
/// A value that cannot change the meaning of XAML.
XamlInjectionSanitizer(X) :- xaml_safe(X).
XamlInjectionSanitizer(X) :- Harmless(X).

input xpath_sink(X).
input xpath_safe(X).
/// The text of an XPath or XQuery expression.
XPathInjectionSink(X) :- xpath_sink(X).
/// A value that cannot change the meaning of an XPath expression.
XPathInjectionSanitizer(X) :- xpath_safe(X).
XPathInjectionSanitizer(X) :- Harmless(X).

input ldap_sink(X).
input ldap_safe(X).
/// An LDAP filter or distinguished name.
LdapInjectionSink(X) :- ldap_sink(X).
/// A value that cannot change the meaning of an LDAP filter.
LdapInjectionSanitizer(X) :- ldap_safe(X).
LdapInjectionSanitizer(X) :- Harmless(X).

input jndi_sink(X).
input jndi_safe(X).
/// A name that is looked up through JNDI.
JndiInjectionSink(X) :- jndi_sink(X).
/// A value that cannot change the meaning of a JNDI name.
JndiInjectionSanitizer(X) :- jndi_safe(X).
JndiInjectionSanitizer(X) :- Harmless(X).

input deserialization_sink(X).
input deserialization_safe(X).
/// Bytes or text from which objects of any class are made.
DeserializationSink(X) :- deserialization_sink(X).
/// A value that cannot change the meaning of serialized objects.
DeserializationSanitizer(X) :- deserialization_safe(X).
DeserializationSanitizer(X) :- Harmless(X).

input reflection_sink(X).
input reflection_safe(X).
/// The name of a class or a method that is loaded or called.
ReflectionSink(X) :- reflection_sink(X).
/// A value that cannot change the meaning of a reflected name.
ReflectionSanitizer(X) :- reflection_safe(X).
ReflectionSanitizer(X) :- Harmless(X).

input regex_sink(X).
input regex_safe(X).
/// The pattern of a regular expression.
RedosSink(X) :- regex_sink(X).
/// A value that cannot change the meaning of a regular expression.
RedosSanitizer(X) :- regex_safe(X).
RedosSanitizer(X) :- Harmless(X).

input log_sink(X).
input log_safe(X).
/// A message that is written to a log.
LogsForgingSink(X) :- log_sink(X).
/// A value that cannot change the meaning of a log.
LogsForgingSanitizer(X) :- log_safe(X).
LogsForgingSanitizer(X) :- Harmless(X).

input email_sink(X).
input email_safe(X).
/// The body or a header of an email.
EmailContentInjectionSink(X) :- email_sink(X).
/// A value that cannot change the meaning of an email.
EmailContentInjectionSanitizer(X) :- email_safe(X).
EmailContentInjectionSanitizer(X) :- Harmless(X).

input prototype_sink(X).
input prototype_safe(X).
/// A key, or an object with keys, through which an object's prototype can be assigned to.
PrototypePollutionAssignmentSink(X) :- prototype_sink(X).
/// A value that cannot change the meaning of a nested assignment.
PrototypePollutionAssignmentSanitizer(X) :- prototype_safe(X).
PrototypePollutionAssignmentSanitizer(X) :- Harmless(X).

/// Every sink of the standard library.
AnySink = SqliSink or NoSqliSink or SoqliSink or SosliSink or CommandInjectionSink or CodeInjectionSink or PtSink or
  ZipSlipSink or FileInclusionSink or XssSink or ClientXssSink or OpenRedirectSink or SsrfSink or SstiSink or XxeSink
  or XmlInjectionSink or XamlInjectionSink or XPathInjectionSink or LdapInjectionSink or JndiInjectionSink or
  DeserializationSink or ReflectionSink or RedosSink or LogsForgingSink or EmailContentInjectionSink or
  PrototypePollutionAssignmentSink or PotentialXssSink or PointerOperationSink or CleartextCookieStorageSink or
  CleartextTransmissionSink or ErrorMessageOutputSink or InformationDisclosureSink.

/// A string that is joined from parts and then run as a SOQL query.
UnsafeSoqliConcatSource(X) :- Joined(X), Backward<SoqliSink, copy, keeps>(X).
/// A string that is joined from parts and then run as a SOSL search.
UnsafeSosliConcatSource(X) :- Joined(X), Backward<SosliSink, copy, keeps>(X).

// Made from a string literal and from something that is neither a literal nor harmless.
Joined(X) :- derive(L, X), string_literal(L), derive(V, X), Unchecked(V).
Unchecked(V) :- !follows_text(V), !string_literal(V), !Harmless(V), !soql_safe(V), !sosl_safe(V).
Unchecked(V) :- follows_text(V), derive(W, V), Unchecked(W).
follows_text(V) :- follows(V, _).
