// Functions, their parameters and their results.

// The declarations that match, and those of the matching lambdas.
template Declared<functions> {
  self(F) :- functions(F).
  self(F) :- denotes(X, F), functions(X).
}

/// Every parameter of a function that matches, but for an explicit receiver.
template AnyParamIn<functions> { self(X) :- parameter(X, F), Declared<functions>(F). }

/// The receiver of a function that matches, where it is written among the parameters, as Python's `self` is.
template ExplicitSelfParamIn<functions> { self(X) :- self_parameter(X, F), Declared<functions>(F). }

/// The first parameter of a function that matches, not counting an explicit receiver.
template Param1In<functions> { self(X) :- param1(X, F), Declared<functions>(F). }

/// The second parameter of a function that matches, not counting an explicit receiver.
template Param2In<functions> { self(X) :- param2(X, F), Declared<functions>(F). }

/// The third parameter of a function that matches, not counting an explicit receiver.
template Param3In<functions> { self(X) :- param3(X, F), Declared<functions>(F). }

/// The fourth parameter of a function that matches, not counting an explicit receiver.
template Param4In<functions> { self(X) :- param4(X, F), Declared<functions>(F). }

/// The fifth parameter of a function that matches, not counting an explicit receiver.
template Param5In<functions> { self(X) :- param5(X, F), Declared<functions>(F). }

/// The sixth parameter of a function that matches, not counting an explicit receiver.
template Param6In<functions> { self(X) :- param6(X, F), Declared<functions>(F). }

/// The seventh parameter of a function that matches, not counting an explicit receiver.
template Param7In<functions> { self(X) :- param7(X, F), Declared<functions>(F). }

/// The values that a matching function returns, as written in its `return` statements.
template ReturnedBy<functions> { self(X) :- returned(X, F), Declared<functions>(F). }

/// Functions that return a value which matches, or which may have come unchanged from a node that does.
template Returns<value> { self(F) :- returned(X, F), Received<value>(X). }
