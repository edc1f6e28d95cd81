// @check m: scan --rules taint.yaml
package app;

import java.io.File;
import lib.In;
import lib.Out;

interface Shape {}
class Circle implements Shape {}
class Square implements Shape {}

interface Own {
    String get(Object key);
    String get(String key);
}

class Conditions {
    static final int ONE = 1;

    int one() { return 1; }

    void values(In in, Out out, int unknown) {
        out.zero(in.read(), 0); // @hit m
        out.zero(in.read(), unknown); // @hit m
        out.zero(in.read(), "0");
        out.zero(in.read(), ONE);
        out.zero(in.read(), one());
        int local = 3;
        out.zero(in.read(), local);
        for (int i = 1; i > -5; i--) {
            out.zero(in.read(), i); // @hit m
        }
        out.nothing(in.read(), null); // @hit m
        out.nothing(in.read(), "null");
        out.nothing(in.read(), new Circle());
        out.half(in.read(), 0.5); // @hit m
        out.half(in.read(), 1.5);
        out.ninth(1, 2, 3, 4, 5, 6, 7, 8, in.read()); // @hit m
        out.ninth(1, 2, 3, 4, 5, 6, 7, in.read(), 9);
    }

    void types(In in, Out out, Object any, String text, File file, Shape shape, int number) {
        out.text(in.read(), text); // @hit m
        out.text(in.read(), any); // @hit m
        out.text(in.read(), file);
        out.text(in.read(), number);
        out.text(in.read(), null);
        out.round(in.read(), shape); // @hit m
        Shape circle = new Circle(), square = new Square();
        out.round(in.read(), circle); // @hit m
        out.round(in.read(), square);
    }

    void cleaners(In in, Out out, String mode, Object any, Circle circle) {
        out.zero(in.wash(in.read(), "all"), 0);
        out.zero(in.wash(in.read(), 2), 0);
        out.zero(in.wash(in.read(), "2"), 0); // @hit m
        out.zero(in.wash(in.read(), mode), 0); // @hit m
        out.zero(in.shape(in.read(), circle), 0);
        out.zero(in.shape(in.read(), any), 0); // @hit m
    }

    void signatures(In in, Out out, Own own, File file, Object any) {
        out.zero(in.take("a"), 0); // @hit m
        out.zero(in.take(1), 0);
        out.zero(in.take(file), 0);
        out.zero(in.take("a", "b"), 0);
        out.zero(in.next(), 0); // @hit m
        out.zero(in.next(1), 0);
        out.zero(own.get(any), 0); // @hit m
        out.zero(own.get("a"), 0);
        out.format(in.read(), 1, "b"); // @hit m
    }
}
