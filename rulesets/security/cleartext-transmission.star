import std.

/// Send it over TLS.
#[rule(id = "cleartext-transmission", severity = "warning", cwe = 319, message = "A secret is sent over a connection that is not encrypted")]
CleartextTransmission = Leak<PRED:SourceContainsSensitiveData, PRED:CleartextTransmissionSanitizer, PRED:CleartextTransmissionSink>.
