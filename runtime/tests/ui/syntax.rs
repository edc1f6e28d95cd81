starlang::starlang! {
    input p(X).

    a(X) :- p(X); p(X).
    b(X) :- p(1).
    c(X) :- p(X)
}

fn main() {}
