input p(X), e(X, Y), f(X, Y).

template Never<g> { self(X) :- g(X, Y), !self(Y). }
