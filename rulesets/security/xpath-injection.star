import std.

/// Keep the expression constant, and bind the data to a variable of it.
#[rule(id = "xpath-injection", severity = "error", cwe = 643, message = "Untrusted data reaches an XPath expression")]
XPathInjection = Taint<PRED:UntrustedSource, PRED:XPathInjectionSanitizer, PRED:XPathInjectionSink>.
