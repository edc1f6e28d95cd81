input p(X), e(X, Y), f(X, Y).

input three(X, Y, Z).
output e, missing.
a(X) :- p(X, Y), p<e>(X), e(X, Y, Z).
B = login or not e.
B = p.
self(X) :- p(X).
template NoSelf<a> { other(X) :- a(X). }
template Twice<a, a> { self(X) :- a(X). }
extend p = B.
extend Twice = B.
