private string hidden() { result = "private" }

cached module Inner {
  pragma[noinline] string inner() { result = "inner" and exists(hidden()) }

  class Word extends string {
    Word() { this = "class alias" }
  }
}
