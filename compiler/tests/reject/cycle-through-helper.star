input p(X), e(X, Y), f(X, Y).

r(X) :- e(X, Y), f(Y, Z), !Step<r or p>(Z).
template Step<a> { self(X) :- e(X, Y), a(Y). }
