import std.

/// Parse the data with a parser for its format, or choose among fixed functions by a table.
#[rule(id = "code-injection", severity = "error", cwe = 94, message = "Untrusted data is run as code")]
CodeInjection = Taint<PRED:UntrustedSource, PRED:CodeInjectionSanitizer, PRED:CodeInjectionSink>.
