import std.

/// Close it after its last use, best with the language's own construct for that.
#[rule(id = "use-after-close", severity = "error", cwe = 672, message = "This resource has been closed")]
UseAfterClose = PRED:ResourceUse and DataFlowAfter<PRED:ResourceClose>.
