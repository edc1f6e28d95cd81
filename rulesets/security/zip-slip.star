import std.

/// Resolve the entry's path against the target folder, normalise it, and check that it still starts with that folder.
#[rule(id = "zip-slip", severity = "error", cwe = 22, message = "An archive entry's own path decides where a file is written")]
ZipSlip = Taint<PRED:SourceUnrestrictedArchiveFilePath, PRED:ZipSlipSanitizer, PRED:ZipSlipSink>.
