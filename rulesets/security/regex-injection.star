import std.

/// Quote the data before it joins the pattern, or search for it as plain text.
#[rule(id = "regex-injection", severity = "warning", cwe = 1333, message = "Untrusted data becomes part of a regular expression")]
RegexInjection = Taint<PRED:UntrustedSource and not PRED:SourceClientFramework, PRED:RedosSanitizer, PRED:RedosSink>.
