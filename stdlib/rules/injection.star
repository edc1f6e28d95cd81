// Sinks at which text is interpreted, and what makes text safe for each.

input sql_sink(X).
input sql_safe(X).
input command_sink(X).
input command_safe(X).
input path_sink(X).
input path_safe(X).
// Made only of letters, digits and the like, as a hash or a UUID is.
input token(X).

// Safe for every kind of interpreter: a number, a token, or a value found in a collection that no client filled.
Harmless(X) :- numeric(X).
Harmless(X) :- token(X).
Harmless(X) :- among(X, C), !DataFlowsFrom<SourceServer>(C).

/// The text of a SQL statement.
SqliSink(X) :- sql_sink(X).
/// A value that cannot change the meaning of a SQL statement.
SqliSanitizer = Harmless or sql_safe.

/// A command line, or the program, arguments or environment of a new process.
CommandInjectionSink(X) :- command_sink(X).
/// A value that cannot change the meaning of a command line.
CommandInjectionSanitizer = Harmless or command_safe.

/// The path of a file that is opened, changed or looked at.
PtSink(X) :- path_sink(X).
/// A value that cannot lead a path out of its folder.
PtSanitizer = Harmless or path_safe.
