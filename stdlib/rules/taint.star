// Taint: flow that also follows what is made from a value.

// Nodes that are tainted, or that hold something tainted when they are handed to a call.
template Tainted<source, sanitizer> {
  self(X) :- Forward<source, None, sanitizer, derive, summary>(X).
  self(X) :- held_by(Y, X), Forward<source, None, sanitizer, derive, summary>(Y), !sanitizer(X).
}

// The nodes of `sink` that are meant as calls. In `run(escape(x))`, a sink that is "the argument of `run`" is the node of
// the call `escape`, but means only its result; such a sink also has the call's stand-in.
template AsCall<sink> {
  as_value(C) :- stands_for(S, C), sink(S).
  self(C) :- sink(C), !as_value(C).
}

/// Nodes of `sink` that taint from `source` reaches without passing a node of `sanitizer`. Taint follows a value and
/// all that is made from it, and returns from a function only to the call that it came in by. A call as sink is reached
/// through any argument; a call as sanitizer gives a clean result.
template Taint<source, sanitizer, sink> {
  self(X) :- Tainted<source, sanitizer>(X), sink(X).
  self(X) :- argument(A, X), Tainted<source, sanitizer>(A), AsCall<sink>(X).
}

// A field, or an entry under a constant key, that may have come with its object.
input named_part(X).

/// As `Taint`, for secrets: an object that was made with one does not have it in every field, only where it is stored.
template Leak<source, sanitizer, sink> {
  shown(X) :- ForwardExcept<source, None, sanitizer, derive, summary, named_part>(X).
  given(X) :- shown(X).
  given(X) :- held_by(Y, X), shown(Y), !sanitizer(X).
  self(X) :- given(X), sink(X).
  self(X) :- argument(A, X), given(A), AsCall<sink>(X).
}

/// The nodes of `source`, and all that taint from them reaches.
template DataFlowsFrom<source> {
  self(X) :- Tainted<source, None>(X).
}

/// The nodes of `sink`, and all whose taint would reach them.
template DataFlowsInto<sink> {
  operand(X) :- sink(X).
  operand(X) :- argument(X, C), AsCall<sink>(C).
  end(X) :- operand(X).
  end(X) :- held_by(X, Y), operand(Y).
  self(X) :- Backward<end, derive, summary>(X).
}
