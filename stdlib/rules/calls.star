// Calls and their arguments.

/// Calls and constructor calls whose callee's name matches, with imports and aliases resolved. A method is named through
/// its receiver's type and supertypes, and by the path that leads to it. A constructor is named as its class.
template CallExpression<name> { self(X) :- call(X), name(X). }

/// The receiver of a call that matches, as written in that call.
template Arg0In<calls> { self(X) :- arg0(X, C), calls(C). }

/// The first argument of a call that matches, as written in that call.
template Arg1In<calls> { self(X) :- arg1(X, C), calls(C). }

/// The second argument of a call that matches, as written in that call.
template Arg2In<calls> { self(X) :- arg2(X, C), calls(C). }

/// The third argument of a call that matches, as written in that call.
template Arg3In<calls> { self(X) :- arg3(X, C), calls(C). }

/// The fourth argument of a call that matches, as written in that call.
template Arg4In<calls> { self(X) :- arg4(X, C), calls(C). }

/// The fifth argument of a call that matches, as written in that call.
template Arg5In<calls> { self(X) :- arg5(X, C), calls(C). }

/// The sixth argument of a call that matches, as written in that call.
template Arg6In<calls> { self(X) :- arg6(X, C), calls(C). }

/// The seventh argument of a call that matches, as written in that call.
template Arg7In<calls> { self(X) :- arg7(X, C), calls(C). }

/// The argument that a matching call is given under a matching name. An entry of an object literal counts as one.
template NamedArgIn<name, calls> { self(X) :- named_argument(X, C), calls(C), argument_name(X, N), name(N). }

/// Calls whose receiver matches, or may have received its value unchanged from a node that does.
template HasArg0<value> { self(C) :- arg0(X, C), Received<value>(X). }

/// Calls whose first argument matches, or may have received its value unchanged from a node that does.
template HasArg1<value> { self(C) :- arg1(X, C), Received<value>(X). }

/// Calls whose second argument matches, or may have received its value unchanged from a node that does.
template HasArg2<value> { self(C) :- arg2(X, C), Received<value>(X). }

/// Calls whose third argument matches, or may have received its value unchanged from a node that does.
template HasArg3<value> { self(C) :- arg3(X, C), Received<value>(X). }

/// Calls whose fourth argument matches, or may have received its value unchanged from a node that does.
template HasArg4<value> { self(C) :- arg4(X, C), Received<value>(X). }

/// Calls whose fifth argument matches, or may have received its value unchanged from a node that does.
template HasArg5<value> { self(C) :- arg5(X, C), Received<value>(X). }

/// Calls whose sixth argument matches, or may have received its value unchanged from a node that does.
template HasArg6<value> { self(C) :- arg6(X, C), Received<value>(X). }

/// Calls whose seventh argument matches, or may have received its value unchanged from a node that does.
template HasArg7<value> { self(C) :- arg7(X, C), Received<value>(X). }

/// Calls whose receiver or any argument matches, or may have received its value unchanged from a node that does.
template HasAnyArg<value> { self(C) :- argument(X, C), Received<value>(X). }

/// Calls with an argument of a matching name that matches `value`, or may have received its value unchanged from a
/// node that does.
template HasNamedArg<name, value> {
  self(C) :- named_argument(X, C), Received<value>(X), argument_name(X, N), name(N).
}
