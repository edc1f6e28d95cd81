//! The macro has cargo watch the files that it read. A new file in a pack must count as a change too.

fn main() {
    println!("cargo::rerun-if-changed=security");
    println!("cargo::rerun-if-changed=correctness");
}
