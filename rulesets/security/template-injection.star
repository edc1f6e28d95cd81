import std.

/// Keep the template constant, and pass the data to it as a variable.
#[rule(id = "template-injection", severity = "error", cwe = 1336, message = "Untrusted data becomes part of a template")]
TemplateInjection = Taint<PRED:UntrustedSource, PRED:SstiSanitizer, PRED:SstiSink>.
