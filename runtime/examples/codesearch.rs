//! A Codesearch definition, whose literals match the labels of nodes.

use starlang::Label;

starlang::starlang! {
    struct Calls;

    input argument(Value, Call).
    output Unencrypted.

    template HasArg<value> {
        self(Call) :- argument(Value, Call), value(Value).
    }

    Unencrypted = "Socket.connect" and HasArg<~r"http://.*" or 80>.
}

fn main() {
    let mut calls = Calls::new();
    for (call, value, port) in [(1, 2, 80), (3, 4, 443)] {
        calls.label(call, Label::name("net.Socket.connect"));
        calls.label(value, Label::integer(port));
        calls.insert_argument(value, call);
    }

    let found = calls.run().Unencrypted;
    assert!(found.iter().eq(&[1]));
    println!("{found:?}");
}
