import std.

/// Keep the scheme and host constant, or check the host against a fixed list.
#[rule(id = "ssrf", severity = "error", cwe = 918, message = "Untrusted data decides where a request is sent")]
Ssrf = Taint<PRED:UntrustedSource and not PRED:SourceClientFramework, PRED:SsrfSanitizer, PRED:SsrfSink>.
