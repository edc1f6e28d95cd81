// @check flow: query Taint<CallExpression<"source">, PRED:None, CallExpression<"sink">>
package demo;

interface Step { String run(String input); }

class Reading implements Step { public String run(String input) { return Io.source(); } }
class Writing implements Step { public String run(String input) { Io.sink(input); return ""; } } // @hit flow
class Third implements Step { public String run(String input) { return input; } }
class Fourth implements Step { public String run(String input) { return input; } }
class Fifth implements Step { public String run(String input) { return input; } }
class Sixth implements Step { public String run(String input) { return input; } }
class Seventh implements Step { public String run(String input) { return input; } }

class Pipeline {
    void oneOverrideDoesNotTaintEveryUse(Step step) { Io.sink(step.run("fixed")); }

    void argumentsGoInAndThrough(Step step) { Io.sink(step.run(Io.source())); } // @hit flow
}

class Job {
    private final String command;
    Job(String command) { this.command = command; }
    public void onTimer() { Io.sink(command); } // @hit flow
}

class Name {
    private final String text;
    Name(String text) { this.text = text; }
    public void print() { Io.sink(text); }
}

class Maker {
    void make() {
        Io.schedule(new Job(Io.source()));
        Io.keep(new Name(Io.source()), new Name("a"), new Name("b"), new Name("c"), new Name("d"));
    }
}

class History {
    static String last;
    static void note(String text) { last = text; }
    static void show() { Io.sink(last); }
}
