//! Templates, whose holes take predicates and edges.

starlang::starlang! {
    struct Packages;

    input root(X), vulnerable(X), depends_on(X, Y).
    output exposed.

    template Below<edge, start> {
        self(X) :- start(X).
        self(X) :- edge(Y, X), self(Y).
    }

    template Above<edge, goal> {
        self(X) :- goal(X).
        self(X) :- edge(X, Y), self(Y).
    }

    exposed(X) :- Below<depends_on, root>(X), Above<depends_on, vulnerable>(X).
}

fn main() {
    let mut packages = Packages::new();
    packages.insert_root("app");
    packages.insert_vulnerable("zip");
    packages.extend_depends_on([("app", "http"), ("app", "log"), ("http", "zip"), ("tool", "zip")]);

    let exposed = packages.run().exposed;
    assert!(exposed.iter().eq(&["app", "zip", "http"]));
    println!("{exposed:?}");
}
