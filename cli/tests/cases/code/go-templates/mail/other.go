package mail

func run() { run() } // @hit path
