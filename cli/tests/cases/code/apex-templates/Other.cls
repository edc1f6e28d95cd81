public class Other {
    void run() { run(); } // @hit path
}
