predicate price(string fruit, int cents) {
  fruit = "apple" and cents = 100 or fruit = "orange" and cents = [100, 1] or fruit = "pear" and cents = 30
}

query predicate totals(int tuples, int values, int total, int distinct_, float mean, float halves) {
  tuples = count(string f, int c | price(f, c)) and
  values = count(any(int c | price(_, c))) and
  total = sum(string f, int c | price(f, c) | c) and
  distinct_ = sum(int c | price(_, c)) and
  mean = avg(int i | i = [0 .. 3]) and
  halves = sum(int i | i = [1 .. 3] | i / 2.0)
}
// => 4 | 3 | 231 | 131 | 1.5 | 3.0
// --

query predicate empty(string name, string value) {
  name = "count" and value = count(int c | price("fig", c)).toString() or
  name = "sum" and value = sum(int c | price("fig", c)).toString() or
  name = "concat" and value = "<" + concat(string f | price(f, 0)) + ">" or
  name = "strict" and value = [
    strictcount(int c | price("fig", c)).toString(), strictsum(int c | price("fig", c)).toString(),
    strictconcat(string f | price(f, 0)), avg(int c | price("fig", c)).toString(), min(string f | price(f, 0)),
    max(string f | price(f, 0)), rank[1](string f | price(f, 0)), unique(string f | price(f, 0))
  ]
}
// => concat | <>
// => count | 0
// => sum | 0
// --

// All that tie are given.
query predicate extremes(string name, string fruit) {
  name = "dearest" and fruit = max(string f, int c | price(f, c) | f order by c) or
  name = "cheapest" and fruit = min(string f, int c | price(f, c) | f order by c) or
  name = "two keys" and fruit = min(string f, int c | price(f, c) | f order by c desc, f desc) or
  name = "last" and fruit = max(string f | price(f, _))
}
// => cheapest | orange
// => dearest | apple
// => dearest | orange
// => last | pear
// => two keys | orange
// --

// A tie shares a rank, and the next is skipped.
query string ranks(int n) { result = rank[n](string f, int c | price(f, c) | f order by c desc) }
// => 1 | apple
// => 1 | orange
// => 3 | pear
// => 4 | orange
// --

// A strict aggregate binds what it groups by.
query int offers(string fruit) { result = strictcount(int c | price(fruit, c)) }
// => apple | 1
// => orange | 2
// => pear | 1
// --

query int sole(int x) { x in [-2 .. 2] and result = unique(int y | y = x or y = x.abs()) }
// => 0 | 0
// => 1 | 1
// => 2 | 2
// --

select concat(string f | price(f, _) | f, ", "), strictconcat(int i | i = [0 .. 3] | i.toString() order by i desc),
  concat("b-a".splitAt("-"), "+"), count(boolean b | | b), max([3, 9, 4])
// => apple, orange, pear | 3210 | a+b | 2 | 9
