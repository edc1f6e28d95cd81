class Expressions {
    void operators(int a, int[] xs) {
        use(a + b - c * d / e % f, a >>> 1, a < b == c, p && q && !r || s, -a, ~a, p ? a : (b));
        a += 2;
        xs[next()] |= a;
        make().total -= 1;
        a.b.Counter.hits++;
        use(xs[a++], --a);
        use(-a++, (long) a--);
    }

    void objects() {
        use(new java.io.File(name), new ArrayList<>(), outer.new Inner(), (Path & Named) x, String.class);
        use(new int[n][m][], new String[] {"a", b});
    }

    void functions(String prefix) {
        use(x -> prefix + x, (x, y) -> { return this.f(x); }, (int x) -> x);
        use(prefix::concat, make()::run, Map.Entry<K, V>::getKey, super::toString, File::new, int[]::new);
    }

    void classes(String name, String other) {
        class Local { Local copy() { return new Local(); } }
        new Task<String>(name) {
            String other;
            void run() { use(name, other, this, Expressions.this); }
        };
    }

    class Inner {
        void run() { Expressions.this.run(); use(Expressions.this.field); }
    }
}
