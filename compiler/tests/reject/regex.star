input p(X), e(X, Y), f(X, Y).

A = ~"a)(b".
B = ~"(\w{500}){500}".
