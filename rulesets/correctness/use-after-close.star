import std.

// Closed on some path through this same function.
ClosedHere(X) :- copy(Y, X), ResourceClose(Y).
ClosedHere(X) :- copy(Y, X), ClosedHere(Y).
ClosedHere(X) :- precedes(Y, X), ClosedHere(Y).
ClosedHere(X) :- outlasts(Y, X), ClosedHere(Y).

// A callee that only may close tells its caller so, in ways that cannot be followed. It counts if it always does.
Origin(X) :- Resource(X).
Origin(X) :- parameter(X, _).
Origin(X) :- jump(_, X).
Origin(X) :- passes_to(_, X).
Suspect = PRED:ResourceUse and DataFlowAfter<PRED:ResourceClose>.
Earlier(X) :- Suspect(X).
Earlier(X) :- copy(X, Y), Earlier(Y).
Earlier(X) :- derive(X, Y), Earlier(Y).
Earlier(X) :- outlasts(X, Y), Earlier(Y).
Earlier(X) :- keeps(X, Y), Earlier(Y).
Earlier(X) :- returns_to(X, Y), Earlier(Y).
StillOpen = Taint<Origin and Earlier, PRED:ResourceClose, PRED:ResourceUse>.

/// Close it after its last use, best with the language's own construct for that.
#[rule(id = "use-after-close", severity = "error", cwe = 672, message = "This resource has been closed")]
UseAfterClose = Suspect and (ClosedHere or not StillOpen).
