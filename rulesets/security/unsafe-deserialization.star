import std.

/// Use a format that holds only data, such as JSON, or a loader that is restricted to safe types.
#[rule(id = "unsafe-deserialization", severity = "error", cwe = 502, message = "Untrusted data is deserialized into objects")]
UnsafeDeserialization = Taint<PRED:UntrustedSource, PRED:DeserializationSanitizer, PRED:DeserializationSink>.
