import std.

/// Remove or encode line breaks, or log the data as a field of a structured record.
#[rule(id = "log-forging", severity = "note", cwe = 117, message = "Untrusted data is written to a log")]
LogForging = Taint<PRED:SourceServer, PRED:LogsForgingSanitizer, PRED:LogsForgingSink>.
