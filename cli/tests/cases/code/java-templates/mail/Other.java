package mail;

class Other {
    void run() { run(); } // @hit path
}
