class Statements {
    void branches(int n) {
        String s;
        if (n < 0) s = "a"; else if (n == 0) { s = "b"; } else s = "c";
        if (a) a(); else if (b) b(); else if (c) c(); else if (d) d(); else if (e) e();
        else if (f) f(); else if (g) g(); else if (h) h(); else if (i) i(); else z();
        assert n > 0 : s;
        synchronized (lock) { throw new Oops(s); }
    }

    void loops(List<String> names) {
        outer: for (int i = 0, j = 1; i < j; i++, j--) {
            for (var name : names) {
                if (a) continue outer;
                if (b) break outer;
                if (c) continue;
            }
        }
        while (more()) break;
        do { step(); } while (i);
        for (;;) {}
    }

    void resources(Lock held) {
        try (Reader in = open(); held) {
            in.read();
        } catch (IOException | Oops e) {
            log(e);
        } catch (final Error e) {
        } finally {
            done(in);
        }
    }
}
