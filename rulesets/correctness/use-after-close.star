import std.

// Closed on some path through this same function.
ClosedHere(X) :- copy(Y, X), ResourceClose(Y).
ClosedHere(X) :- copy(Y, X), ClosedHere(Y).
ClosedHere(X) :- precedes(Y, X), ClosedHere(Y).
ClosedHere(X) :- outlasts(Y, X), ClosedHere(Y).

Suspect = PRED:ResourceUse and DataFlowAfter<PRED:ResourceClose>.

// The ways to a suspect that pass no close.
Earlier(X) :- Suspect(X), !ResourceClose(X).
Earlier(X) :- copy(X, Y), Earlier(Y), !ResourceClose(X).
Earlier(X) :- derive(X, Y), Earlier(Y), !ResourceClose(X).
Earlier(X) :- outlasts(X, Y), Earlier(Y), !ResourceClose(X).
Earlier(X) :- returns_to(X, Y), Earlier(Y), !ResourceClose(X).

// A callee that only may close tells its caller so, in ways that cannot be followed. It counts if it always does.
Origin(X) :- Resource(X).
Origin(X) :- parameter(X, _).
Origin(X) :- jump(_, X).
Origin(X) :- passes_to(_, X).
after_call(X) :- outlasts(_, X).
StillOpen(X) :- Earlier(X), Origin(X).
StillOpen(X) :- Earlier(X), copy(Y, X), StillOpen(Y).
StillOpen(X) :- Earlier(X), derive(Y, X), StillOpen(Y).
StillOpen(X) :- Earlier(X), returns_to(Y, X), StillOpen(Y), !after_call(X).
StillOpen(X) :- Earlier(X), returns_to(Y, X), StillOpen(Y), outlasts(A, X), StillOpen(A).

/// Close it after its last use, best with the language's own construct for that.
#[rule(id = "use-after-close", severity = "error", cwe = 672, message = "This resource has been closed")]
UseAfterClose = Suspect and (ClosedHere or not StillOpen).
