starlang::starlang! {
    input p(X).

    r(X) :- p(X), !s(X).
    s(X) :- r(X).
}

fn main() {}
