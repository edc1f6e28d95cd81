import std.

MustBeUnguessable = PRED:SourceContainsSensitiveData or PRED:CredentialSink or PRED:CleartextCookieStorageSink
  or PRED:TrustBoundarySink or Identifier<~"(?i)[^.]*(token|nonce|salt|otp|session_?id|csrf)">.

// What such a value is made from, in its own function and in callees. Further off, random numbers serve other ends.
Ingredient(X) :- MustBeUnguessable(X).
Ingredient(X) :- held_by(X, Y), MustBeUnguessable(Y).
Ingredient(X) :- copy(X, Y), Ingredient(Y).
Ingredient(X) :- derive(X, Y), Ingredient(Y).
Ingredient(X) :- returns_to(X, Y), Ingredient(Y), call(Y).
Ingredient(X) :- summary(X, Y), Ingredient(Y), call(Y).

/// Take tokens, keys and session ids from the platform's cryptographic generator.
#[rule(id = "weak-random", severity = "warning", cwe = 330, message = "A predictable random value is used as a secret")]
PredictableSecret = PRED:WeakRandom and Ingredient.
