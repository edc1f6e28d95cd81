import std.

/// Leave the secret out of the message, or mask it.
#[rule(id = "secret-in-log", severity = "warning", cwe = 532, message = "A secret is written to a log")]
SecretInLog = Leak<PRED:SourceContainsSensitiveData, PRED:InformationDisclosureSanitizer, PRED:InformationDisclosureSink>.
