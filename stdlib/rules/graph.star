// The relations of the code graph. Each evaluated occurrence of a value is a node, and so is each declaration. Other
// nodes are internal: they carry flow, and are never reported.

/// A call or a constructor call. The node stands for the result, and bears the callee's names.
input call(X).
/// A declaration or an occurrence of a variable, a parameter or a field.
input identifier(X).
/// The declaration of a function, a method or a lambda.
input function(X).
/// The declaration of a class.
input class(X).
/// A string or character literal.
input string_literal(X).
/// A number literal.
input number_literal(X).
/// `true` or `false`.
input boolean_literal(X).
/// A variable, a member or an element where it is assigned.
input assigned(X).
/// A value that is sure to be a string.
input textual(X).
/// A value that is sure to be a number or a boolean.
input numeric(X).

/// `X` is the receiver or an argument of call `Y`.
input argument(X, Y).
/// `X` is the receiver of call `Y`.
input arg0(X, Y).
/// `X` is the first argument of call `Y`.
input arg1(X, Y).
/// `X` is the second argument of call `Y`.
input arg2(X, Y).
/// `X` is the third argument of call `Y`.
input arg3(X, Y).
/// `X` is the fourth argument of call `Y`.
input arg4(X, Y).
/// `X` is the fifth argument of call `Y`.
input arg5(X, Y).
/// `X` is the sixth argument of call `Y`.
input arg6(X, Y).
/// `X` is the seventh argument of call `Y`.
input arg7(X, Y).
// The internal node `X` has the position that call `Y` has as an operand or a returned value, and nothing else of it.
input stands_for(X, Y).
/// `X` is passed to call `Y` by name, or under a name in an object literal.
input named_argument(X, Y).
/// `Y` bears the name under which `X` is passed.
input argument_name(X, Y).

/// `Y` is a member or an element of `X`, as written in `x.name` or `x[key]`.
input object_of(X, Y).
/// `X` is the key in the expression `Y`, which is `object[key]`.
input key_of(X, Y).

/// `X` is a parameter of function `Y`, other than its receiver.
input parameter(X, Y).
/// `X` is the first parameter of function `Y`.
input param1(X, Y).
/// `X` is the second parameter of function `Y`.
input param2(X, Y).
/// `X` is the third parameter of function `Y`.
input param3(X, Y).
/// `X` is the fourth parameter of function `Y`.
input param4(X, Y).
/// `X` is the fifth parameter of function `Y`.
input param5(X, Y).
/// `X` is the sixth parameter of function `Y`.
input param6(X, Y).
/// `X` is the seventh parameter of function `Y`.
input param7(X, Y).
/// `X` is a receiver that function `Y` lists among its parameters.
input self_parameter(X, Y).
/// Function `Y` returns `X`.
input returned(X, Y).
/// `X` is a default value that is evaluated once, where function `Y` is declared.
input default_of(X, Y).
/// The expression `X` is function `Y`, written in place.
input denotes(X, Y).
/// `X` is a method or a field of class `Y`.
input member_of(X, Y).
/// `X` has the annotation, attribute or decorator `Y`. A read of a field has the field's.
input annotated(X, Y).
/// `X` lies in function `Y`, and in no function within that.
input in_function(X, Y).
/// `X` lies in the file `Y`, which bears the file's path and each tail of it.
input in_file(X, Y).

/// `Y` is the next node, in the same function, to hold the value of `X` unchanged.
input copy(X, Y).
/// The value of `Y` is made from that of `X`, or is a part of it.
input derive(X, Y).
/// `X` is a part of a joined string, and `Y` bears the text of one of the first three constant parts before it.
input follows(X, Y).
/// The operand `Y` of a call holds `X`, in a field or as an element, at any depth.
input held_by(X, Y).
/// `Y` is the next use of the object of `X`, through another variable or field.
input precedes(X, Y).
/// `X` reaches `Y` in another function through a global, a captured variable or a field.
input jump(X, Y).

/// A callee receives `X` as `Y`: a parameter, or something that it reads from one.
input passes_to(X, Y).
/// What leaves a callee at `X` arrives in a caller at `Y`.
input returns_to(X, Y).
/// A place where a function hands back a result, an exception or a stored value.
input exit(X).
/// `X` goes into a call, and the value of `Y`, which comes out of that same call, may be made from it.
input summary(X, Y).
/// As `summary`, where the value may come out unchanged.
input keeps(X, Y).
/// `Y` is the state of the operand `X` after its call.
input outlasts(X, Y).

/// `Y` is the value that `X` stands for, on the branch where the test that has `X` as an operand is true.
input when_true(X, Y).
/// The same on the branch where it is false.
input when_false(X, Y).
/// `X` is a value on the branch where it was found in the collection `Y`.
input among(X, Y).
