import std.

/// Look the file up by an identifier, or keep only the last part of the name and resolve it in a fixed folder.
#[rule(id = "path-traversal", severity = "error", cwe = 22, message = "Untrusted data reaches a file path")]
PathTraversal = Taint<PRED:UntrustedSource and not PRED:SourceArchive, PRED:PtSanitizer, PRED:PtSink>.
