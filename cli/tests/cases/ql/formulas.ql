class Digit extends int { Digit() { this in [0 .. 9] } }

query predicate implication(Digit d) { d > 1 implies d % 4 = 0 }
// => 0
// => 1
// => 4
// => 8
// --

// `not` binds tighter than `and`, and that tighter than `or`.
query predicate precedence(Digit d) { not d > 2 and d > 1 or d = 9 }
// => 2
// => 9
// --

query string conditional(int n) { n in [1 .. 3] and if n = 1 then result = "a" else if n = 2 then result = "b" else result = "c" }
// => 1 | a
// => 2 | b
// => 3 | c
// --

query predicate vacuous(string quantifier) {
  forall(Digit d | d > 9 | d = 0) and quantifier = "forall" or
  forex(Digit d | d > 9 | d = 0) and quantifier = "forex" or
  forex(Digit d | d > 7 | d > 1) and quantifier = "inhabited forex" or
  forall(Digit d | d < 9) and quantifier = "false"
}
// => forall
// => inhabited forex
// --

// The bound of the inner variable comes from outside the negation.
query predicate primes(Digit d) { d > 1 and not exists(int f | f in [2 .. d - 1] | d % f = 0) }
// => 2
// => 3
// => 5
// => 7
// --

// A comparison holds if any values satisfy it, so `!=` is not the negation of `=`.
query predicate several(string claim) {
  [1 .. 2] = [2 .. 5] and claim = "overlap" or
  [1 .. 2] != 1 and claim = "some differ" or
  not [1 .. 2] = 1 and claim = "none equal" or
  1 != [3 .. 2] and claim = "empty" or
  "Ann" < "Anne" and 1 = 1.0 and 2 < 2.5 and 1.5 in [1.0 .. 2.0] and not 1.5 in [1 .. 2] and claim = "mixed" or
  none() and claim = "never" or
  any() and claim = "always"
}
// => always
// => mixed
// => overlap
// => some differ
// --

// Each branch binds one variable, and the rest binds the other.
query predicate uneven(int x, int y) { (x = 1 or y = 5) and y = x + 1 }
// => 1 | 2
// => 4 | 5
// --

query predicate booleans(boolean b) { b != true }
// => false
// --

select any(Digit d | d > 7), any(int i | i = [1, 2,] | i * 10), "hi".charAt(_), pragma[only_bind_out](7)
// => 8 | 10 | h | 7
// => 8 | 10 | i | 7
// => 8 | 20 | h | 7
// => 8 | 20 | i | 7
// => 9 | 10 | h | 7
// => 9 | 10 | i | 7
// => 9 | 20 | h | 7
// => 9 | 20 | i | 7
