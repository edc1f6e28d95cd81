input p(X), e(X, Y), f(X, Y).

a(X) :- p(X) e(X, Y).
b(X) :- p("text").
C = "never closed.
D = java io and.
template T<a> {
  self(X) :- a(X); p(X).
  self(X) :- p(X).
}
E = T<p.
g(X).
#[rule(id = "r")] input q(X).
h(X) :- p(X)
i(X) :- p(X).
/* open
