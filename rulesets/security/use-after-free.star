import std.

/// Free the memory after its last use and set the pointer to null, or let a smart pointer own it.
#[rule(id = "use-after-free", severity = "error", cwe = 416, message = "This memory has been freed")]
UseAfterFree = PRED:DanglingUse.
