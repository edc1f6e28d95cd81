// Taint, with calls matched to their returns.

/// Nodes of `sink` that taint from `source` reaches without passing a node of `sanitizer`. A call as sink is reached
/// through any argument; a call as sanitizer gives a clean result.
template Taint<source, sanitizer, sink> {
  // Tainted with no call pending, so free to return to every caller.
  outer(X) :- source(X), !sanitizer(X).
  outer(X) :- copy(Y, X), outer(Y), !sanitizer(X).
  outer(X) :- derive(Y, X), outer(Y), !sanitizer(X).
  outer(X) :- jump(Y, X), inner(Y), !sanitizer(X).
  outer(X) :- returns_to(Y, X), outer(Y), !sanitizer(X).
  outer(X) :- summary(A, X), outer(A), handed_back(A), came_back(X), !sanitizer(X).

  // Tainted anywhere: it may enter calls, and leaves them only by their summaries.
  inner(X) :- outer(X).
  inner(X) :- copy(Y, X), inner(Y), !sanitizer(X).
  inner(X) :- derive(Y, X), inner(Y), !sanitizer(X).
  inner(X) :- passes_to(Y, X), inner(Y), !sanitizer(X).
  inner(X) :- summary(A, X), inner(A), handed_back(A), came_back(X), !sanitizer(X).

  // Tainted, and on an unsanitized way to an exit of its own function.
  leaving(X) :- inner(X), exit(X).
  leaving(X) :- inner(X), copy(X, Y), leaving(Y).
  leaving(X) :- inner(X), derive(X, Y), leaving(Y).
  leaving(A) :- inner(A), handed_back(A), summary(A, Y), leaving(Y).
  handed_back(A) :- passes_to(A, P), leaving(P).
  came_back(X) :- returns_to(R, X), inner(R).

  self(X) :- inner(X), sink(X).
  self(X) :- argument(A, X), inner(A), sink(X), !sanitizer(X).
}
