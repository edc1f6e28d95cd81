namespace Mail;

static class Other {
    static void Run(this string text) { text.Run(); } // @hit path self
}
