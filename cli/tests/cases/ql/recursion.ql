predicate edge(string from_, string to) {
  from_ = "a" and to = ["b", "c"] or from_ = "b" and to = "d" or from_ = "c" and to = "d" or
  from_ = "d" and to = "e" or from_ = "x" and to = "y" or from_ = "y" and to = "x"
}

class Town extends string {
  Town() { edge(this, _) or edge(_, this) }
  Town next() { edge(this, result) }
}

int fibonacci(int n) { n = [0, 1] and result = n or n in [2 .. 30] and result = fibonacci(n - 1) + fibonacci(n - 2) }

query int thirtieth() { result = fibonacci(30) }
// => 832040
// --

int even() { result = 0 or result = odd() + 1 and result < 5 }
query int odd() { result = even() + 1 }
// => 1
// => 3
// => 5
// --

query predicate closures(string kind, Town t) {
  kind = "after c" and t = "c".(Town).next+() or
  kind = "from d" and t = "d".(Town).next*() or
  kind = "before d" and edge+(t, "d") or
  kind = "cyclic" and t.next+() = t
}
// => after c | d
// => after c | e
// => before d | a
// => before d | b
// => before d | c
// => cyclic | x
// => cyclic | y
// => from d | d
// => from d | e
// --

query int paths() { result = count(string a, string b | edge+(a, b)) }
// => 13
// --

// Recursion under two negations. The least fixpoint leaves the cycle out.
query predicate ends(Town t) { forall(Town n | n = t.next() | ends(n)) }
// => a
// => b
// => c
// => d
// => e
// --

// The closure of a predicate that is still growing.
predicate jump(int a, int b) { a = [1, 2] and b = a + 1 or jump+(1, a) and a = 3 and b = 9 }
query predicate jumps(int b) { jump+(1, b) }
// => 2
// => 3
// => 9
// --

bindingset[x] bindingset[y]
predicate successor(int x, int y) { x + 1 = y }

bindingset[text, size]
string cut(string text, int size) { if text.length() > size then result = text.prefix(size) else result = text }

from int x, int y
where successor(x, 42) and successor(42, y)
select x, y, cut("hello", 2), cut("hi", 5)
// => 41 | 43 | he | hi
