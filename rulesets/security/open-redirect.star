import std.

/// Redirect only to a path of this site, or to an address from a fixed list.
#[rule(id = "open-redirect", severity = "warning", cwe = 601, message = "Untrusted data decides where a client is redirected")]
OpenRedirect = Taint<PRED:UntrustedSource, PRED:OpenRedirectSanitizer, PRED:OpenRedirectSink>.
