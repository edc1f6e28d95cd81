// What the library models of Go cannot say by themselves.

// What is written to a response is markup, unless the response has been given another type by then.
input response_writer(X).
input header_type(X).
input written_to(X).
input written(X).
DataWriter(W) :- header_type(T), DataTypeName(T), argument(T, C), arg0(H, C), arg0(W, H).
// A response that is given the status of another is that one passed on, with its own type.
input received_status(X).
input status(X).
DataWriter(W) :- status(S), Received<received_status>(S), arg1(S, C), arg0(W, C).
HasType(X) :- DataWriter(X).
HasType(X) :- copy(Y, X), HasType(Y).
HasType(X) :- outlasts(Y, X), HasType(Y).
HasType(X) :- passes_to(Y, X), HasType(Y).
PageWriter(X) :- response_writer(X), !HasType(X).
PageWriter(X) :- copy(Y, X), PageWriter(Y), !DataWriter(X).
PageWriter(X) :- outlasts(Y, X), PageWriter(Y).
PageWriter(X) :- passes_to(Y, X), PageWriter(Y).
WrittenPage(X) :- written(X), argument(X, C), argument(W, C), written_to(W), PageWriter(W).
XssSink(X) :- WrittenPage(X).
XssSink(S) :- stands_for(S, X), WrittenPage(X).

// A format says which of its first operands are numbers, and whether they come after the host of an address.
input format(X).
template Formatting<pattern> { self(C) :- format(F), StringLiteral<pattern>(F), arg1(F, C). }
Harmless(X) :- arg2(X, C), Formatting<~"(?s)[^%]*%\d*d.*">(C).
Harmless(X) :- arg3(X, C), Formatting<~"(?s)[^%]*%[^%]+%\d*d.*">(C).
PastTheHost(C) :- Formatting<~r"(?s)([^%]*[?#]|[^%]*[^/:%]/[^/]|/[^/\\%]).*">(C).
PastTheHost(X) :- arg3(X, C), Formatting<~r"(?s)%[sv]/[^/].*">(C).

// A cookie whose literal is not secure, and whose flag is not assigned before it is set.
input plain_cookie(X).
input secure_flag(X).
input set_cookie(X).
Flagged(X) :- secure_flag(F), object_of(X, F).
PlainCookie(X) :- plain_cookie(X).
PlainCookie(X) :- copy(Y, X), PlainCookie(Y).
Flagged(X) :- copy(Y, X), Flagged(Y).
InsecureCookie(X) :- set_cookie(X), PlainCookie(X), !Flagged(X), !stand_in(X).

input removed_text(X).
LogsForgingSanitizer(C) :- removed_text(X), StringLiteral<~"\r?\n">(X), arg2(X, C).
