// What the library models of Java cannot say by themselves.
