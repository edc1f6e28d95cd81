import std.

Default(X) :- default_of(X, _).

/// Use `None` as the default, and compute the value in the function's body.
#[rule(id = "default-evaluated-once", severity = "warning", cwe = 1188, message = "This default value is computed once, not for each call")]
DefaultEvaluatedOnce = Default and CallExpression<~"(datetime\.)?(datetime|date)\.(now|utcnow|today)|time\.(time|monotonic)|uuid\.uuid[14]|random\.[^.]+|secrets\.[^.]+|timezone\.now|list|dict|set">.
