import std.

// Whoever receives the resource may close it in ways that cannot be followed.
HandedOn(X) :- returned(X, _).
HandedOn(X) :- held_by(X, _).
HandedOn(X) :- assigned(X), object_of(_, X).
HandedOn(X) :- jump(X, _).
HandedOn(X) :- exit(X).
HandedOn(X) :- argument(X, C), !receiver(X), !passed(X).
HandedOn(X) :- chained(X).
chained(C) :- returned(C, _), call(C), !textual(C), !numeric(C).
chained(X) :- arg0(X, C), chained(C), call(X).
receiver(X) :- arg0(X, _).
passed(X) :- passes_to(X, _).

// The uses of a resource, in its own function and in callees. Past those it has been handed on.
Held(X) :- Resource(X).
Held(X) :- copy(Y, X), Held(Y).
Held(X) :- precedes(Y, X), Held(Y).
Held(X) :- outlasts(Y, X), Held(Y).
Held(X) :- passes_to(Y, X), Held(Y).

Settled(X) :- Held(X), ResourceClose(X).
Settled(X) :- Held(X), HandedOn(X).
Settled(X) :- Held(X), copy(X, Y), Settled(Y).
Settled(X) :- Held(X), precedes(X, Y), Settled(Y).
Settled(X) :- Held(X), outlasts(X, Y), Settled(Y).
Settled(X) :- Held(X), passes_to(X, Y), Settled(Y).

/// Open it in a `try (…)`, `with` or `using`, or close it in a `finally`.
#[rule(id = "resource-leak", severity = "warning", cwe = 772, message = "This resource is never closed")]
ResourceLeak = PRED:Resource and not Settled.
