// What the library models of Java cannot say by themselves.

// An object at a call that turns off its unsafe default: an XML factory, an object stream, a cookie or a response.
input locked_down(X).
Locking(X) :- locked_down(X).
LockedDown(X) :- ForSameObject<Locking>(X).

input parsed_xml(X).
OpenXml(X) :- parsed_xml(X), argument(X, C), arg0(P, C), !stand_in(P), !LockedDown(P).
// A StAX factory must be locked down on every path. The others' setters throw checked exceptions, so a path around
// them is nearly always there.
input stax_factory(X).
Unlocked(X) :- stax_factory(X).
Unlocked(X) :- copy(Y, X), Unlocked(Y), !Locking(X).
OpenXml(X) :- parsed_xml(X), argument(X, C), arg0(P, C), Unlocked(P).
XxeSink(X) :- OpenXml(X).
XxeSink(S) :- stands_for(S, X), OpenXml(X).

input object_stream(X).
DeserializationSink(X) :- object_stream(X), !LockedDown(X).

input sent_cookie(X).
InsecureCookie(X) :- sent_cookie(X), !LockedDown(X), !stand_in(X).

// What a servlet writes is markup, unless the response was given another type.
input content_type(X).
input data_type(X).
input response_stream(X).
input response_text(X).
DataTypeName = data_type or StringLiteral<~"(?i)(application/(json|octet-stream|pdf)|text/(plain|csv|event-stream)).*">.
Locking(R) :- content_type(T), DataTypeName(T), argument(T, C), arg0(R, C).
DataStream(C) :- response_stream(C), arg0(R, C), LockedDown(R).
PageText(X) :- response_text(X), argument(X, C), arg0(W, C), !stand_in(W), !Received<DataStream>(W).

// What a handler gives back is a page if it is built from tags, or is handed to a builder with the HTML type.
input handler_result(X).
input html_type(X).
PageMark = html_type or StringLiteral<~"(?is)text/html.*|.*<(html|body|div|span|p|h[1-6]|a|b|br|li|td|script)[ />].*">.
// Most programs have no handler, and need not follow their markup.
ServedMark(X) :- PageMark(X), handler_result(_).
PagePart(X) :- Forward<ServedMark, None, None, derive, summary>(X).
PageText(X) :- handler_result(X), PagePart(X).
PageText(X) :- handler_result(X), argument(X, C), argument(B, C), PagePart(B).
XssSink(X) :- PageText(X).
XssSink(S) :- stands_for(S, X), PageText(X).

// Spring reads these prefixes in the name of a view.
OpenRedirectSink(X) :- StringLiteral<"redirect:">(L), derive(L, X).
FileInclusionSink(X) :- StringLiteral<"forward:">(L), derive(L, X).

// A stack trace that is printed to a response.
input trace_target(X).
ErrorMessageOutput(X) :- trace_target(X), response_stream(X).

input replaced_text(X).
LogsForgingSanitizer(C) :- replaced_text(X), StringLiteral<~"(?s).*(\n|\\[nRs]|Cntrl).*">(X), arg1(X, C).

// A stream that is made around a resource takes over the duty to close it.
input wrapped_stream(X).
Resource(C) :- wrapped_stream(X), Resource(X), arg1(X, C), !has_receiver(C).
has_receiver(C) :- arg0(_, C).

// A trust manager that never looks at the chain, and a host name verifier whose only answer is yes.
input server_chain(X).
input host_verdict(X).
input host_verifier(X).
CheckedChain(X) :- server_chain(X), copy(X, _).
DisabledCertificateCheck(X) :- server_chain(X), !CheckedChain(X).
HostVerdict(X) :- host_verdict(X).
HostVerdict(X) :- host_verifier(V), denotes(V, F), returned(X, F).
MayRefuseHost(F) :- HostVerdict(X), returned(X, F), !BooleanLiteral<true>(X).
DisabledCertificateCheck(X) :- HostVerdict(X), returned(X, F), !MayRefuseHost(F).

template JavaMethod<name> { self(F) :- function(F), name(F), InPath<~".*\.java">(F). }
SourceCLI(X) :- param1(X, F), JavaMethod<"main">(F).
