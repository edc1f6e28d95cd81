import std.

/// Escape the data for HTML, and remove line breaks from what goes into a header.
#[rule(id = "email-injection", severity = "warning", cwe = 93, message = "Untrusted data reaches the markup or a header of an email")]
EmailInjection = Taint<PRED:UntrustedSource, PRED:EmailContentInjectionSanitizer, PRED:EmailContentInjectionSink>.
