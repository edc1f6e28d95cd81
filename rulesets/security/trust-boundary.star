import std.

/// Validate the data before it is stored, since code that reads the session will trust it.
#[rule(id = "trust-boundary", severity = "warning", cwe = 501, message = "Untrusted data is stored in the session")]
TrustBoundary = Taint<PRED:SourceServer, PRED:TrustBoundarySanitizer, PRED:TrustBoundarySink>.
