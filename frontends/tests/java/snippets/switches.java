class Switches {
    record Pair(Object left, Object right) {}

    void statement(char c) {
        switch (c) {
            case 'a': case 'b': int n = 1;
            default: n = 2; break;
            case 'c': return;
        }
        switch (c) { case 'a', 'b' -> one(); default -> { two(); } }
    }

    int expression(Size size) {
        return switch (size) {
            case SMALL -> switch (k) { case 1: yield 10; default: yield 20; };
            case LARGE -> { while (a) { if (b) break; yield 2; } yield 3; }
            default -> throw new Oops();
        };
    }

    void patterns(Object o) {
        switch (o) {
            case String s when s.isEmpty() -> use(s);
            case Pair(String s, Elsewhere(var name, _)) -> use(s, name);
            case null, default -> use(s);
        }
    }

    void qualified(Object o) {
        if (o instanceof Switches.Pair(final java.io.File f, a.B(var c))) use(f, c, "case a.b()");
        switch (o) { case final String s: use(s); break; default: use(s); }
    }

    void scopes(Object o) {
        if (o instanceof String s && s.isEmpty()) use(s); else use(s);
        use(s);
        if (!(o instanceof Path p)) { use(p); return; }
        use(p, o instanceof File);
    }
}
