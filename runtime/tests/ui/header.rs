starlang::starlang! {
    pub struct Rules<T>;
}

fn main() {}
