import std.

// Whoever receives the resource may close it in ways that cannot be followed.
HandedOn(X) :- returned(X, _).
HandedOn(X) :- held_by(X, _).
HandedOn(X) :- assigned(X), object_of(_, X).
HandedOn(X) :- jump(X, _).
HandedOn(X) :- argument(X, C), !receiver(X), !passed(X).
HandedOn(X) :- chained(X).
chained(C) :- returned(C, _), call(C), !textual(C), !numeric(C).
chained(X) :- arg0(X, C), chained(C), call(X).
receiver(X) :- arg0(X, _).
passed(X) :- passes_to(X, _).

/// Open it in a `try (…)`, `with` or `using`, or close it in a `finally`.
#[rule(id = "resource-leak", severity = "warning", cwe = 772, message = "This resource is never closed")]
ResourceLeak = PRED:Resource and not ForSameObject<PRED:ResourceClose or HandedOn>.
