import std.

/// Map the request to one of a fixed list of names.
#[rule(id = "file-inclusion", severity = "error", cwe = 98, message = "Untrusted data chooses the code or page that is loaded")]
FileInclusion = Taint<PRED:UntrustedSource, PRED:FileInclusionSanitizer, PRED:FileInclusionSink>.
