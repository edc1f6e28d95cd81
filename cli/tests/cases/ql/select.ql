query predicate pairs(int n, string word) { n = 2 and word = "two" or n = 1 and word = ["one", "a"] }
// => 1 | a
// => 1 | one
// => 2 | two
// --

query int squares(int n) { n in [-1 .. 1] and result = n * n }
// => -1 | 1
// => 0 | 0
// => 1 | 1
// --

query predicate wide(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j, int k, int l, int m) {
  a = [1, 2] and b = a and c = 3 and d = 4 and e = 5 and f = 6 and g = 7 and h = 8 and i = 9 and j = 0 and k = 1 and
  l = 2 and m = 3
  or
  wide(a - 1, 2, c, d, e, f, g, h, i, j, k, l, m) and b = 0
}
// => 1 | 1 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 0 | 1 | 2 | 3
// => 2 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 0 | 1 | 2 | 3
// => 3 | 0 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 0 | 1 | 2 | 3
// --

// A row comes once, however many values of `unseen` give it. A label serves later columns and the order.
from int x, int y, int unseen
where x in [1 .. 2] and y in [1 .. 2] and unseen in [1 .. 3] and exists(squares(_))
select x, x * y as product, "=" + product as text, y order by y desc, product asc
// => 1 | 2 | =2 | 2
// => 2 | 4 | =4 | 2
// => 1 | 1 | =1 | 1
// => 2 | 2 | =2 | 1
