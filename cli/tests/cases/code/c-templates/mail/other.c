void run(void) { run(); } // @hit path
