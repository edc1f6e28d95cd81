//! Rules from a file, run over nodes that are already numbered.

starlang::starlang! {
    struct Heap;

    import "examples/rules/reach.star".

    input root(X), points_to(X, Y).
    output garbage.

    garbage = not Reach<points_to, root>.
}

fn main() {
    let mut heap = Heap::dense(5);
    heap.insert_root(0);
    heap.extend_points_to([(0, 1), (2, 3), (3, 2)]);

    let garbage = heap.run().garbage;
    assert!(garbage.iter().eq(&[2, 3, 4]));
    println!("{garbage:?}");
}
