import std.

/// Give the memory one owner, and set the pointer to null when it is freed.
#[rule(id = "double-free", severity = "error", cwe = 415, message = "This memory has already been freed")]
DoubleFree = PRED:RepeatedFree.
