// What the library models of C# cannot say by themselves. Most of it concerns the values that properties are set to.

// A value that lets a parser load what its input names, once it is assigned to the parser or to its settings.
input permissive_setting(X).
Loosening(O) :- permissive_setting(V), copy(V, P), assigned(P), object_of(O, P).
Loosened(X) :- ForSameObject<Loosening>(X).
// An operand of a call that has such an object among its operands.
ReadLoosely(X) :- Loosened(S), argument(S, C), argument(X, C).
ReadLoosely(S) :- stands_for(S, X), ReadLoosely(X).

input xml_input(X).
XxeSink(X) :- xml_input(X), ReadLoosely(X).
input json_input(X).
DeserializationSink(X) :- json_input(X), ReadLoosely(X).

input secure_flag(X).
InsecureCookie(X) :- secure_flag(X), copy(V, X), BooleanLiteral<false>(V).

input certificate_callback(X).
CertificateCallback(X) :- certificate_callback(X).
CertificateCallback(X) :- copy(X, Y), CertificateCallback(Y).
HostVerdict(X) :- CertificateCallback(V), denotes(V, F), returned(X, F).

input line_break(X).
LogsForgingSanitizer(C) :- replaced_text(X), line_break(X), arg1(X, C).

// Of the parameters of a route's handler, a string is sure to come from the request. Others may be services.
input route_parameter(X).
SourceHttpParam(X) :- route_parameter(P), copy(P, X), textual(X).

SourceCLI(X) :- param1(X, F), function(F), "Main"(F), InPath<~".*\.cs">(F).

// A reader or a writer opens a file if it is given text.
input path_or_stream(X).
input read_path_or_stream(X).
NamesFile(X) :- path_or_stream(X), textual(X).
NamesFile(X) :- path_or_stream(X), string_literal(X).
PtSink(X) :- NamesFile(X).
PtSink(S) :- stands_for(S, X), NamesFile(X).
SourceFile(C) :- read_path_or_stream(X), NamesFile(X), argument(X, C).
Resource(C) :- NamesFile(X), argument(X, C).
