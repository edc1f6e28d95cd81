import std.

// Code that has measured a text is taken to have made room for it.
Measured(X) :- MemoryCorruptionSanitizer(X).
Measured(X) :- copy(Y, X), Measured(Y).
Measured(X) :- outlasts(Y, X), Measured(Y).

/// Give the size of the buffer to a function that keeps to it, such as `snprintf` or `fgets`.
#[rule(id = "unbounded-copy", severity = "error", cwe = 120, message = "Outside data of any length is copied into a buffer")]
UnboundedCopy = PRED:UnboundedRead
  or Taint<PRED:UntrustedSource or PRED:SourceLocalEnv, Measured or numeric, PRED:UnboundedCopySink>.
