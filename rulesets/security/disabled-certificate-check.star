import std.

/// Leave the check on. For a private authority, add its certificate to the trusted ones.
#[rule(id = "disabled-certificate-check", severity = "error", cwe = 295, message = "TLS certificates are not checked here")]
UncheckedCertificate = PRED:DisabledCertificateCheck.
