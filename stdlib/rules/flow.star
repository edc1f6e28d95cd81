// Flow with calls matched to their returns. No rule here is binary: a node lies in one function, so "reaches an exit of
// its function" is unary, and the graph's summaries say which exit of which call an argument can come out at.

// Where a value goes from `start` and `entered` without passing `stop`. It moves within a function along `copy` and
// `step`, and across a call along `through`. From `entered` it does not return to callers.
template Forward<start, entered, stop, step, through> {
  self(X) :- ForwardExcept<start, entered, stop, step, through, None>(X).
}

// The same, but no `step` leads to a node of `sealed`.
template ForwardExcept<start, entered, stop, step, through, sealed> {
  // Reached with no call pending, so free to return to every caller.
  outer(X) :- start(X), !stop(X).
  outer(X) :- copy(Y, X), outer(Y), !stop(X).
  outer(X) :- step(Y, X), outer(Y), !stop(X), !sealed(X).
  outer(X) :- jump(Y, X), self(Y), !stop(X).
  outer(X) :- returns_to(Y, X), outer(Y), !stop(X).
  outer(X) :- through(A, X), outer(A), handed_back(A), came_back(X), !stop(X).
  outer(X) :- outlasts(A, X), outer(A), came_back(X), !stop(X).

  // Reached anywhere: it may enter calls, and leaves them only where it went in.
  self(X) :- outer(X).
  self(X) :- entered(X), !stop(X).
  self(X) :- copy(Y, X), self(Y), !stop(X).
  self(X) :- step(Y, X), self(Y), !stop(X), !sealed(X).
  self(X) :- passes_to(Y, X), self(Y), !stop(X).
  self(X) :- through(A, X), self(A), handed_back(A), came_back(X), !stop(X).
  self(X) :- outlasts(A, X), self(A), came_back(X), !stop(X).

  // A summary knows nothing of `stop`. It counts only if the value also gets through the callee, from both ends.
  leaving(X) :- self(X), exit(X).
  leaving(X) :- self(X), copy(X, Y), leaving(Y).
  leaving(X) :- self(X), step(X, Y), leaving(Y).
  leaving(X) :- self(X), outlasts(X, Y), leaving(Y).
  leaving(A) :- self(A), handed_back(A), through(A, Y), leaving(Y).
  handed_back(A) :- passes_to(A, P), leaving(P).
  came_back(X) :- returns_to(R, X), self(R).
}

// Where a value that gets to `end` comes from: `Forward` in a mirror, with nothing to stop it.
template Backward<end, step, through> {
  outer(X) :- end(X).
  outer(X) :- copy(X, Y), outer(Y).
  outer(X) :- step(X, Y), outer(Y).
  outer(X) :- jump(X, Y), self(Y).
  outer(X) :- passes_to(X, Y), outer(Y).
  outer(X) :- through(X, Y), outer(Y).
  outer(X) :- outlasts(X, Y), outer(Y).

  self(X) :- outer(X).
  self(X) :- copy(X, Y), self(Y).
  self(X) :- step(X, Y), self(Y).
  self(X) :- returns_to(X, Y), self(Y).
  self(X) :- through(X, Y), self(Y).
  self(X) :- outlasts(X, Y), self(Y).
}

stand_in(X) :- stands_for(X, _).

// Nodes that match `value`, or may have received their value unchanged from one that does.
template Received<value> {
  self(X) :- Forward<value, None, None, copy, keeps>(X), !stand_in(X).
}

/// Later uses of the same value as a node of `earlier`: along control flow, through aliases, into callees and back out
/// to the matching caller. Assigning the variable again ends it. A default value that is evaluated only once comes
/// before the declaration of its function.
template DataFlowAfter<earlier> {
  next(X) :- copy(Y, X), earlier(Y).
  next(X) :- precedes(Y, X), earlier(Y).
  next(X) :- outlasts(Y, X), earlier(Y).
  next(X) :- keeps(Y, X), earlier(Y).
  next(X) :- jump(Y, X), earlier(Y).
  next(X) :- returns_to(Y, X), earlier(Y).
  entered(X) :- passes_to(Y, X), earlier(Y).
  later(X) :- Forward<next, entered, None, precedes, keeps>(X).

  self(X) :- later(X).
  self(F) :- default_of(V, F), earlier(V).
  self(F) :- default_of(V, F), later(V).
}

/// Nodes that may refer to the same object as a node of `other`, before it or after.
template ForSameObject<other> {
  self(X) :- Forward<other, Backward<other, precedes, keeps>, None, precedes, keeps>(X).
}
