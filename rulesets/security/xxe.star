import std.

/// Turn off document types or external entities in the parser.
#[rule(id = "xxe", severity = "error", cwe = 611, message = "Untrusted XML is parsed with external entities allowed")]
Xxe = Taint<PRED:UntrustedSource, PRED:XxeSanitizer, PRED:XxeSink>.
