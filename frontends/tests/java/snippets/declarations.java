package shop.orders;

import java.util.List;
import static java.util.Objects.requireNonNull;
import java.io.*;

@Service
class Order<T extends Item, U> extends Base<T> implements Priced, a.b.Named {
    static final String TABLE = "orders", VIEWS[] = {"a"};
    @Inject private Map<String, List<? extends T>> items;
    int count = 1;
    static { register(TABLE); }
    { count++; }

    Order() { this(0); }
    Order(int count) { this.count = count; }
    Order(String name) { super(name); }

    abstract <V extends T> V find(@Param("k") U key, char separator, int... ids);
    static long[] sizes(int[] rows[])[] { return null; }
    class Line extends Part {}
}

interface Priced extends Valued {
    int UNIT = 100;
    default int price() { return Valued.super.price(); }
}

enum Size {
    SMALL, LARGE(2) { int weight() { return 9; } };
    Size(int... factor) {}
}

record Point(int x, @Tagged String label) {
    Point { label = label.trim(); }
    public int x() { return 0; }
}

record Tags(String... all) {}

@interface Tagged { String value() default "none"; }
