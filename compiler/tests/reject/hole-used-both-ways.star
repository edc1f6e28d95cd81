input p(X), e(X, Y), f(X, Y).

template Outer<a> { self(X) :- a(X), Inner<a>(X). }
template Inner<g> { self(X) :- g(X, _). }
Wrong = Inner<p>.
