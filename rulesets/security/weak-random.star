import std.

// A name says little of values that were put in shared places or handed to other functions on their way to it.
Secret = PRED:SourceContainsSensitiveData or Identifier<~"(?i)\w*(token|nonce|salt|otp|session_?id|csrf)">.
Named(X) :- Secret(X), Predictable(X).
Named(X) :- copy(X, Y), Named(Y).
Named(X) :- derive(X, Y), Named(Y).
Named(X) :- returns_to(X, Y), Named(Y).
Named(X) :- summary(X, Y), Named(Y).

Predictable = DataFlowsFrom<PRED:WeakRandom>.
MustBeUnguessable = PRED:CredentialSink or PRED:CleartextCookieStorageSink or PRED:TrustBoundarySink.

/// Take tokens, keys and session ids from the platform's cryptographic generator.
#[rule(id = "weak-random", severity = "warning", cwe = 330, message = "A predictable random value is used as a secret")]
PredictableSecret = PRED:WeakRandom and (Named or DataFlowsInto<MustBeUnguessable and Predictable>).
