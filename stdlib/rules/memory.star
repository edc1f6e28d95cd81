// Memory that a program manages by itself.

input pointer_sink(X).
input memory_safe(X).
// Text that is copied whole, whatever the room for it.
input unbounded_sink(X).
input format_sink(X).
// `X` is what call `Y` frees: its operand, or a part of one.
input freed_by(X, Y).
// Call `X` frees what a variable or a field holds. `Y` is the state of that place afterwards.
input dangles(X, Y).
// A pointer that does not dangle here: its address is taken, which is done to give it new memory, or a test has ruled
// out the paths on which it was freed.
input renewed(X).

/// An operand that decides how much is written through a pointer, or where.
PointerOperationSink(X) :- pointer_sink(X).
PointerOperationSink(X) :- UnboundedCopySink(X).
/// A value whose size has been bounded.
MemoryCorruptionSanitizer(X) :- memory_safe(X).

/// Text that is copied into a buffer with no limit on its length.
UnboundedCopySink(X) :- unbounded_sink(X).
/// A format whose directives decide what is read and written, as that of `printf` is.
FormatStringSink(X) :- format_sink(X).

/// A pointer to memory that has been freed, on some path through its function. A callee counts if it always frees.
DanglingPointer(X) :- dangles(C, X), call(C).
DanglingPointer(X) :- copy(Y, X), DanglingPointer(Y), !renewed(X).
DanglingPointer(X) :- outlasts(Y, X), DanglingPointer(Y).
/// A call that frees memory which has been freed.
RepeatedFree(C) :- freed_by(X, C), DanglingPointer(X).
/// A dangling pointer where it is followed, returned, or handed to a call that does not free it.
DanglingUse(X) :- DanglingPointer(X), object_of(X, _).
DanglingUse(X) :- DanglingPointer(X), returned(X, _).
DanglingUse(X) :- DanglingPointer(X), argument(X, _), !being_freed(X).
being_freed(X) :- freed_by(X, _).
