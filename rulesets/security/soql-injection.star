import std.

/// Keep the query's text constant, and pass values as bind variables. Check the names of fields against a list.
#[rule(id = "soql-injection", severity = "error", cwe = 89, message = "Untrusted data reaches a SOQL query")]
SoqlInjection = Taint<PRED:UntrustedSource, PRED:SoqliSanitizer, PRED:SoqliSink>.
