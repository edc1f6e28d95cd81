// @check taint: query Taint<CallExpression<"source">, CallExpression<"clean">, Arg1In<CallExpression<"sink">>>
import static outside.Api.*;

class Locals {
    static final int LIMIT = 3 * 4;
    static final String MODE = "fa" + "st";

    void assignmentEndsTheOldValue() {
        String text = source();
        String kept = text;
        text = "fixed";
        sink(text);
        sink(kept); // @hit taint
    }

    void branchesJoin(boolean flag) {
        String text = "fixed";
        String other = text;
        if (flag) text = source();
        sink(text); // @hit taint
        sink(other);
    }

    void constantsDecide() {
        sink(LIMIT / 5 == 2 ? "fixed" : source());
        sink(LIMIT % 5 == 2 ? source() : "fixed"); // @hit taint
        String text;
        switch (MODE.charAt(1)) {
            case 'f': text = source(); break;
            case 'a':
            case 's': text = "fixed"; break;
            default: text = source();
        }
        sink(text);
        if (MODE.equals("slow")) sink(source());
    }

    void fractionsDoNotFoldAsWholeNumbers() {
        double half = 1;
        if (half / 2 > 0) sink(source()); // @hit taint
    }

    void loopsComeRound(int times) {
        String first = "", second = "", third = "";
        boolean armed = false, fired = false;
        for (int i = 0; i < times; i++) {
            sink(first); // @hit taint
            if (fired) sink(source()); // @hit taint
            first = second;
            second = third;
            third = source();
            if (armed) fired = true;
            armed = true;
        }
    }

    void aLoopThatIsSureToRun() {
        String text = source();
        for (int i = 0; i < 3; i++) text = "fixed";
        sink(text);
    }

    void jumps(String[] rows) {
        String text = "fixed";
        outer:
        for (String row : rows) {
            while (true) {
                text = source();
                if (row == null) break outer;
                text = "fixed";
                continue outer;
            }
        }
        sink(text); // @hit taint
    }

    void exceptions() {
        String text = source();
        try {
            risky();
            text = "fixed";
        } catch (RuntimeException error) {
            sink(text); // @hit taint
            sink(error);
            return;
        } finally {
            sink(text); // @hit taint
        }
        sink(text);
    }

    void fail(String why) { throw new IllegalArgumentException(why); }

    void exceptionsCrossCalls() {
        try {
            fail(source());
            sink(source());
        } catch (IllegalArgumentException error) {
            sink(error.getMessage()); // @hit taint
        }
    }

    String same(String text) { return text; }
    String second(String first, String second) { return clean(first) + second; }
    String countDown(String text, int times) { return times == 0 ? text : countDown(text, times - 1); }

    void callsMatchTheirReturns() {
        sink(same(source())); // @hit taint
        sink(same("fixed"));
        sink(second(source(), "fixed"));
        sink(second("fixed", source())); // @hit taint
        sink(countDown(source(), 2)); // @hit taint
        sink(countDown("fixed", 2));
    }
}
