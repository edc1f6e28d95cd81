starlang::starlang! {
    input p(X).
    import "/".
}

fn main() {}
