// What the library models of JavaScript cannot say by themselves.

ScriptFile = ~"(?i).*\.([cm]?[jt]s|[jt]sx)".

// `object.name` where it is read.
template ScriptRead<object, name> {
  self(X) :- Identifier<name>(X), object_of(O, X), Identifier<object>(O), !assigned(X), in_file(X, F), ScriptFile(F).
}

// A variable or a member of this name where it is assigned.
template ScriptWrite<name> {
  self(X) :- Identifier<name>(X), assigned(X), in_file(X, F), ScriptFile(F).
}

ScriptContainer(X) :- held_by(_, X).

// The first argument of a call that is spelled so, unless it is an object with contents.
template ScriptText<callee> {
  self(X) :- CallExpression<callee>(C), arg1(X, C), !ScriptContainer(X), in_file(X, F), ScriptFile(F).
}

// Handlers are often registered in ways that cannot be followed, but their parameters have customary names.
SourceHttpParam(X) :- ScriptRead<"req" or "request" or "ctx", "query" or "params">(X).
SourceHttpBody(X) :- ScriptRead<"req" or "request", "body">(X).
SourceHttpHeader(X) :- ScriptRead<"req", "headers">(X).
SourceCookie(X) :- ScriptRead<"req" or "request", "cookies">(X).
SourceHttpFileUpload(X) :- ScriptRead<"req" or "request", "file" or "files">(X).
SourceRequestUrl(X) :- ScriptRead<"req", "url" or "originalUrl">(X).
NoSqliSanitizer(X) :- ScriptRead<"req" or "request" or "ctx", "params">(X).
XssSink(X) :- ScriptText<"res.send">(X).
OpenRedirectSink(X) :- ScriptText<"res.redirect" or "reply.redirect" or "ctx.redirect">(X).
SqliSink(X) :- ScriptText<~"(.*\.)?((db|pool|conn|connection|sequelize)\.query|(knex|trx)\.raw)">(X).

ClientXssSink(X) :- ScriptWrite<"innerHTML" or "outerHTML" or "srcdoc">(X), object_of(_, X).
TrustBoundarySink(X) :- ScriptRead<"req" or "request" or "ctx", "session">(S), object_of(S, X), assigned(X).
ErrorMessageOutput(X) :- ScriptRead<"e" or "err" or "error" or "exception", "stack">(X).
DisabledCertificateCheck(X) :-
  ScriptWrite<"NODE_TLS_REJECT_UNAUTHORIZED">(X), copy(V, X), StringLiteral<"0">(V).

// In `object[first][second] = value`, a first key of `__proto__` writes to every object.
PrototypePollutionAssignmentSink(K) :-
  assigned(T), key_of(S, T), !string_literal(S), object_of(O, T), key_of(K, O), in_file(T, F), ScriptFile(F).

// A callback in the place of the options names no root.
PtSink(X) :- CallExpression<"express.Response.sendFile">(C), arg1(X, C), arg2(F, C), denotes(F, _).

// JSON that is written out whole, and server-sent events, are not pages.
XssSanitizer(X) :- CallExpression<"JSON.stringify">(X), arg1(X, C), CallExpression<"http.ServerResponse.end">(C).
XssSanitizer(X) :- CallExpression<"http.ServerResponse.write">(C), arg1(X, C), derive(L, X), StringLiteral<~"(?s)(data|event): .*">(L).

// The middleware that stores an upload chooses its path.
PtSanitizer(X) :- ScriptRead<"file", "path" or "filepath">(X), !archive_path(X).
