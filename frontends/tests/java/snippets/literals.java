class Literals {
    void all() {
        use(0, 1_000, 017, 0b101, 0xFF, 0xFFFFFFFF, 0xFFFFFFFFL, -2147483648, -9223372036854775808L);
        use(1.5, .5f, 2d, 1e3, -1., 0x1.8p1, 0x1p-1074d);
        use(true, false, null, 'a', '\n', '\'', '\u0041');
        use("", "é\t\"\\\101\477\s\uD83D\uDE00");
        use("""
            select *
              from "t"   
            where a \
            = 1\s
            """, """
              kept
            """);
    }
}
