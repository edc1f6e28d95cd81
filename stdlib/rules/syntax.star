// Literals, names and files.

/// String, number and boolean literals whose value matches.
template Literal<value> {
  self(X) :- StringLiteral<value>(X).
  self(X) :- NumberLiteral<value>(X).
  self(X) :- BooleanLiteral<value>(X).
}

/// String and character literals whose text, with its escapes decoded, matches.
template StringLiteral<value> { self(X) :- string_literal(X), value(X). }

/// Number literals whose value matches, however it is spelled in the code.
template NumberLiteral<value> { self(X) :- number_literal(X), value(X). }

/// The literals `true` and `false`, where they match.
template BooleanLiteral<value> { self(X) :- boolean_literal(X), value(X). }

/// Declarations and occurrences of a variable, a parameter or a field whose name matches.
template Identifier<name> { self(X) :- identifier(X), name(X). }

/// Declarations with an annotation, attribute or decorator whose name matches, and each read of such a field.
template HasAnnotation<name> { self(X) :- annotated(X, A), name(A). }

/// Nodes in a file whose path matches. The path is written with `/`, and may leave out any leading folders.
template InPath<path> { self(X) :- in_file(X, F), path(F). }
