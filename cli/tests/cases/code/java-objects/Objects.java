// @check taint: query Taint<CallExpression<"source">, CallExpression<"clean">, Arg1In<CallExpression<"sink">>>
import static outside.Api.*;
import java.util.function.*;

class Objects {
    static String shared, unrelated;
    static Pair sharedPair = new Pair("", "");
    String remembered, other;

    static class Pair {
        String left, right;
        Pair next;
        Pair(String left, String right) { this.left = left; this.right = right; }
        String left() { return left; }
        void swap() { String old = left; left = right; right = old; }
        void setCleaned(String text) { left = clean(text); }
    }

    interface Reader { String read(String text); }
    static class Echo implements Reader { public String read(String text) { return text; } }
    static class Mute implements Reader { public String read(String text) { return ""; } }

    void fields() {
        Pair pair = new Pair(source(), "fixed"), twin = new Pair("fixed", "fixed");
        sink(pair.left()); // @hit taint
        sink(pair.right);
        sink(twin.left());
        pair.swap();
        sink(pair.left);
        sink(pair.right); // @hit taint
        sink(pair); // @hit taint
        twin.setCleaned(source());
        sink(twin);
    }

    void aliases() {
        Pair pair = new Pair("", ""), holder = new Pair("", "");
        holder.next = pair;
        holder.next.left = source();
        sink(pair.left); // @hit taint
        pair.left = "fixed";
        sink(holder.next.left);
    }

    void dispatch(Reader unknown) {
        Reader reader = new Mute();
        sink(reader.read(source()));
        reader = new Echo();
        sink(reader.read(source())); // @hit taint
        sink(unknown.read(source())); // @hit taint
    }

    String pick(int index) { return "fixed"; }
    String pick(String text) { return text; }
    String last(String... texts) { return texts[1]; }

    void overloads() {
        sink(pick(source().length()));
        sink(pick("" + source())); // @hit taint
        sink(last(source(), "fixed"));
        sink(last("fixed", source())); // @hit taint
    }

    void write() { shared = source(); sharedPair.left = source(); remembered = source(); }

    void read() {
        sink(shared); // @hit taint
        sink(unrelated);
        sink(sharedPair.left); // @hit taint
        sink(sharedPair.right);
        sink(remembered); // @hit taint
        sink(other);
    }

    static class Outer {
        String text;
        class Inner { String text() { return text; } }
        String read() { return new Inner().text(); }
    }

    void innerClasses() {
        Outer given = new Outer(), fixed = new Outer();
        given.text = source();
        sink(given.read()); // @hit taint
        sink(fixed.read());
    }

    String apply(Function<String, String> function, String text) { return function.apply(text); }

    void functions() {
        sink(apply(text -> text.trim(), source())); // @hit taint
        String captured = source();
        new Thread(new Runnable() {
            public void run() { sink(captured); } // @hit taint
        }).start();
        Supplier<String> fixed = () -> "fixed";
        sink(fixed.get());
    }
}
