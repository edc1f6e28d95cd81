starlang::starlang! {
    input source(X), e(X, Y), f(X, Y).

    a(X) :- sorce(X).
    b(X) :- e(X, Y), f(X, Y).
    c(X) :- source(X), !e(X, Y).
    D = source and ~r"(".
}

fn main() {}
