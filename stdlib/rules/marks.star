// What YAML taint rules are lowered to. All of it is private: only the lowered rules can cite it.

// A profile is an internal node that says what is known of a value at a call. Values that are alike share one.
// `Y` is the profile of the operand `X`, or of the result of call `X`.
input operand_profile(X, Y).
input result_profile(X, Y).
// `Y` bears the operand's position, which is 0 for a receiver; for a result, the number of arguments.
input profile_number(X, Y).
// `Y` bears the constant: `text ` and the text, `number ` and the number, `true`, `false` or `null`.
input profile_value(X, Y).
// `Y` bears names of types that the value surely has.
input profile_is(X, Y).
// `Y` bears names of types that the value surely lacks, or the constant that it surely is not.
input profile_is_not(X, Y).
// `Y` bears the name of every type that the value may have.
input profile_at_most(X, Y).
// `Y` bears the name of every type that the parameter may be declared with.
input profile_passed_as(X, Y).
// `X` is an internal node through which something comes out of call `Y`.
input part_of_call(X, Y).

// Conditions. Each has the profiles where it is true and those where it is false; at the rest it is unknown.

template ProfileWith<aspect, label> { self(P) :- aspect(P, L), label(L). }

template ProfileWithOther<aspect, label> { self(P) :- aspect(P, _), !ProfileWith<aspect, label>(P). }

template ProfileAt<number> { self = ProfileWith<profile_number, number>. }

template NotOfType<type> { self = ProfileWithOther<profile_at_most, type> or ProfileWith<profile_is_not, type>. }

template NotOfValue<value> { self = ProfileWithOther<profile_value, value> or ProfileWith<profile_is_not, value>. }

template NotPassedAs<type> {
  known(P) :- profile_passed_as(P, _).
  self = ProfileWithOther<profile_passed_as, type> or not known and ProfileWith<profile_is_not, type>.
}

template CallWithOperand<profiles> { self(C) :- argument(A, C), operand_profile(A, P), profiles(P). }

template CallWithResult<profiles> { self(C) :- result_profile(C, P), profiles(P). }

template OperandAt<position, calls> {
  self(A) :- argument(A, C), calls(C), operand_profile(A, P), ProfileAt<position>(P).
}

// The states of operands after their calls.

template StateAfter<operands> { self(S) :- outlasts(A, S), operands(A). }

// The same on one branch of a test that comes straight after the call.
template BranchAfter<operands, when> {
  next(Y) :- copy(S, Y), StateAfter<operands>(S).
  next(Y) :- outlasts(S, Y), StateAfter<operands>(S).
  self(Y) :- when(A, Y), operands(A), next(Y).
}

template StatesAfter<operands> {
  self = StateAfter<operands> or BranchAfter<operands, when_true> or BranchAfter<operands, when_false>.
}

// The states in which the call may have had one outcome.
template StatesWhen<operands, when> {
  tested(A) :- when(A, Y), BranchAfter<operands, when>(Y).
  self = BranchAfter<operands, when> or StateAfter<operands and not tested>.
}

// `start` and the later uses of its objects, also along `extra`.
template UsesFrom<start, extra> {
  self(X) :- start(X).
  self(X) :- copy(Y, X), self(Y).
  self(X) :- precedes(Y, X), self(Y).
  self(X) :- outlasts(Y, X), self(Y).
  self(X) :- extra(Y, X), self(Y).
}

// Cleaning.

// The states in which the call surely had one outcome. A test also speaks of the values that its operand was computed
// from, and those are left out.
template GuardedBy<operands, when> { self(Y) :- when(A, Y), operands(A), UsesFrom<StateAfter<operands>, copy>(Y). }

through_alias(X) :- precedes(_, X).

template NextUseOf<uses> {
  self(X) :- precedes(Y, X), uses(Y).
  self(X) :- copy(Y, X), uses(Y), !through_alias(X).
  self(X) :- outlasts(Y, X), uses(Y).
  self(X) :- derive(Y, X), uses(Y).
}

// The uses that every path reaches through `cleaned`, with no node of `changed` in between.
template StillClean<cleaned, changed> {
  later = UsesFrom<cleaned, copy> and not cleaned.
  doubtful = later and (changed or NextUseOf<not UsesFrom<cleaned, copy>> or NextUseOf<doubtful>).
  self = later and not doubtful.
}

// Where a mark ends. An alias has a chain of uses of its own, which does not lead through `cleaned`.
template MarkStop<cleaned, changed> { self = cleaned or through_alias and StillClean<cleaned, changed>. }

// Some steps are cut from both ends: a mark does not go from a node of `CutFrom` to one of `CutTo`. That keeps a model
// from storing an operand of a `named` call, and what a cleaned object held from being read out of it again.

template OperandOf<calls> { self(A) :- argument(A, C), calls(C). }

template CutFrom<named, cleaning> {
  self(Y) :- OperandOf<named>(Y).
  self(Y) :- held_by(Y, A), cleaning(A).
}

template CutTo<named, clean> {
  state(X) :- outlasts(A, X), OperandOf<named>(A).
  reading(C) :- argument(A, C), clean(A).
  self(X) :- copy(A, X), OperandOf<named>(A), !identifier(X), !state(X).
  self(X) :- held_by(A, X), OperandOf<named>(A).
  self(X) :- held_by(_, X), clean(X).
  self(X) :- OutputOf<reading>(X), derive(Y, X), !OperandOf<reading>(Y).
}

template OutputOf<calls> {
  self(C) :- calls(C).
  self(X) :- part_of_call(X, C), calls(C).
}

// The flow of one mark. As in `Forward`, it has an outer part, which may return to every caller. The lowered rules tie
// these templates together, with one `PassedTo` for each operand that some rule adds marks to.

// Where a mark goes from `seed` without leaving its function. Built-in steps lead only to `derived`, summaries only to
// `summarized`, and the next use of an alias only to `aliased`. `reached` is where the mark gets to at all.
template MarkSpread<seed, reached, stop, named, derived, summarized, aliased, cut_from, cut_to> {
  self(X) :- seed(X), !stop(X).
  uncut(X) :- self(X), !cut_from(X).
  self(X) :- copy(Y, X), self(Y), !cut_to(X), !named(X), !stop(X).
  self(X) :- copy(Y, X), uncut(Y), !named(X), !stop(X).
  self(X) :- derive(Y, X), self(Y), !cut_to(X), derived(X), !stop(X).
  self(X) :- derive(Y, X), uncut(Y), derived(X), !stop(X).
  self(X) :- precedes(Y, X), self(Y), aliased(X), !stop(X).
  self(X) :- summary(A, X), self(A), HandedBack<reached>(A), ReturnedFrom<reached>(X), summarized(X), !stop(X).
  self(X) :- outlasts(A, X), self(A), ReturnedFrom<reached>(X), !stop(X).
}

template ReturnedFrom<reached> { self(X) :- returns_to(R, X), reached(R). }

template PassedFrom<reached> { self(X) :- passes_to(A, X), reached(A). }

template JumpedFrom<reached> { self(X) :- jump(Y, X), reached(Y). }

// What goes into a callee, and gets to one of its exits.
template HandedBack<reached> {
  leaving(X) :- reached(X), exit(X).
  leaving(X) :- reached(X), copy(X, Y), leaving(Y).
  leaving(X) :- reached(X), derive(X, Y), leaving(Y).
  leaving(X) :- reached(X), outlasts(X, Y), leaving(Y).
  leaving(A) :- reached(A), self(A), summary(A, Y), leaving(Y).
  self(A) :- passes_to(A, P), leaving(P).
}

// `marked`, and the operands among `holders` that hold something marked.
template Holding<marked, holders, cut_from, cut_to> {
  self(A) :- marked(A).
  self(A) :- held_by(Y, A), marked(Y), holders(A), !cut_to(A).
  self(A) :- held_by(Y, A), marked(Y), !cut_from(Y), holders(A).
}

// The calls with an operand among `operands` that is marked.
template CallGiven<marked, operands> { self(C) :- argument(A, C), operands(A), marked(A). }

// The `states` of the `targets` that get a mark: from another operand among `from`, or from a source in `sources`.
template PassedTo<marked, from, sources, targets, states> {
  hit(B) :- sources(B).
  // Not `CallGiven`: equal instances are merged, which would give some marks another shape and a fixpoint of their own.
  passing(C) :- argument(A, C), from(A), marked(A).
  hit(B) :- argument(B, C), passing(C), targets(B).
  self(Y) :- outlasts(B, Y), hit(B), states(Y).
  self(Y) :- when_true(B, Y), hit(B), states(Y).
  self(Y) :- when_false(B, Y), hit(B), states(Y).
}

// The graph's summaries know nothing of declared passes. So a call that takes a mark in towards the `inputs` of a pass
// gives it out wherever the callee hands back one of the `outputs`.
template PassedInCallee<marked, reached, inputs, outputs, named> {
  entering(A) :- passes_to(A, P), LeadingTo<inputs>(P).
  calls = CallGiven<marked, entering> and not named.
  self(X) :- OutputOf<calls>(X), returns_to(R, X), reached(R), MadeFrom<outputs>(R).
}

template LeadingTo<end> {
  self(X) :- end(X).
  self(X) :- copy(X, Y), self(Y).
  self(X) :- derive(X, Y), self(Y).
  self(X) :- held_by(X, Y), self(Y).
  self(X) :- outlasts(X, Y), self(Y).
  self(X) :- summary(X, Y), self(Y).
  self(X) :- passes_to(X, Y), self(Y).
}

template MadeFrom<start> {
  self(X) :- start(X).
  self(X) :- copy(Y, X), self(Y).
  self(X) :- derive(Y, X), self(Y).
  self(X) :- precedes(Y, X), self(Y).
  self(X) :- outlasts(Y, X), self(Y).
  self(X) :- summary(Y, X), self(Y).
  self(X) :- returns_to(Y, X), self(Y).
}
