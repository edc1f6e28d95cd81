import std.

/// Write the search inline with a bind variable, or quote the term and escape it with `String.escapeSingleQuotes`.
#[rule(id = "sosl-injection", severity = "error", cwe = 89, message = "Untrusted data reaches a SOSL search")]
SoslInjection = Taint<PRED:UntrustedSource, PRED:SosliSanitizer, PRED:SosliSink>.
