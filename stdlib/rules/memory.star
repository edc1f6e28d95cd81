// Memory that a program manages by itself.

input pointer_sink(X).
input memory_safe(X).

/// An operand that decides how much is written through a pointer, or where.
PointerOperationSink(X) :- pointer_sink(X).
/// A value whose size has been bounded.
MemoryCorruptionSanitizer(X) :- memory_safe(X).
