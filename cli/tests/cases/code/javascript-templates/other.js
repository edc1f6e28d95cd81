spawn("b"); // @hit path both
