import std.

/// Escape the data for the place in the page where it stands, or use a template engine that does.
#[rule(id = "xss", severity = "error", cwe = 79, message = "Untrusted data reaches an HTML response")]
Xss = Taint<PRED:UntrustedSource, PRED:XssSanitizer, PRED:XssSink>.
