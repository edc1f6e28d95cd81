//! Inputs, a recursive rule and an output, over the caller's own node type.

starlang::starlang! {
    /// Where trains can go.
    struct Railway;

    input depot(X), closed(X), track(X, Y).
    output served.

    served(X) :- depot(X).
    served(X) :- served(Y), track(Y, X), !closed(X).
}

fn main() {
    let mut railway = Railway::new();
    railway.insert_depot("Bern");
    railway.insert_closed("Brig");
    railway.extend_track([("Bern", "Thun"), ("Thun", "Brig"), ("Brig", "Milano")]);

    let served = railway.run().served;
    assert!(served.iter().eq(&["Bern", "Thun"]));
    println!("{served:?}");
}
