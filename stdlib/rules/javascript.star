// What the library models of JavaScript cannot say by themselves.
