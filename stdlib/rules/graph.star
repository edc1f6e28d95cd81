// The relations of the code graph.

/// A call or a constructor call. The node stands for the result, and bears the callee's names.
input call(X).
/// `Y` holds the value of `X`, unchanged, next. Both lie in one function.
input copy(X, Y).
/// The value of `Y` is made from that of `X`. Both lie in one function.
input derive(X, Y).
/// `X` is the receiver or an argument of call `Y`.
input argument(X, Y).
/// The callee receives `X` as `Y`.
input passes_to(X, Y).
/// What leaves a callee at `X` arrives in a caller at `Y`.
input returns_to(X, Y).
/// `X` goes into a call, and may come out of that same call as `Y`.
input summary(X, Y).
/// `X` reaches `Y` in another function through a global, a captured variable or a field.
input jump(X, Y).
/// A place where a function hands back a result or a stored value.
input exit(X).
