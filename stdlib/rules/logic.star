// Connectives.

/// Every node.
Any(X) :- .

/// No node.
None(X) :- Any(X), !Any(X).

/// Nodes that match both arguments.
template And<left, right> { self(X) :- left(X), right(X). }

/// Nodes that match at least one argument.
template Or<left, right> { self(X) :- left(X). self(X) :- right(X). }

/// Nodes that do not match the argument.
template Not<excluded> { self(X) :- !excluded(X). }
