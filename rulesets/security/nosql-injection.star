import std.

/// Convert each value to the type that the query expects, or wrap it in `$eq`, so that it cannot bring operators of its
/// own.
#[rule(id = "nosql-injection", severity = "error", cwe = 943, message = "Untrusted data reaches a document query")]
NoSqlInjection = Taint<PRED:UntrustedSource, PRED:NoSqliSanitizer, PRED:NoSqliSink>.
