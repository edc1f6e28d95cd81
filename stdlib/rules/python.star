// What the library models of Python cannot say by themselves.
