import std.

MustBeUnguessable = PRED:SourceContainsSensitiveData or PRED:CredentialSink or PRED:CleartextCookieStorageSink
  or PRED:TrustBoundarySink or Identifier<~"(?i)\w*(token|nonce|salt|otp|session_?id|csrf)">.

/// Take tokens, keys and session ids from the platform's cryptographic generator.
#[rule(id = "weak-random", severity = "warning", cwe = 330, message = "A predictable random value is used as a secret")]
PredictableSecret = PRED:WeakRandom and DataFlowsInto<MustBeUnguessable>.
