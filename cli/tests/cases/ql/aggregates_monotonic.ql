predicate buys(string person, string fruit) {
  person = "Ada" and fruit = ["fig", "plum"] or person = "Bo" and fruit = "fig" or person = "Cy" and fruit = ["fig", "kiwi"]
}
int price(string fruit) { fruit = "fig" and result = 20 or fruit = "plum" and result = [3, 20] }

class Person extends string { Person() { this = ["Ada", "Bo", "Cy", "Di"] } }

query int plain(Person p) { result = sum(string f | buys(p, f) | price(f)) }
// => Ada | 43
// => Bo | 20
// => Cy | 20
// => Di | 0
// --

// One price for each fruit, in every way. A fruit with none leaves no total.
language[monotonicAggregates]
query int monotonic(Person p) { result = sum(string f | buys(p, f) | price(f)) }
// => Ada | 23
// => Ada | 40
// => Bo | 20
// => Di | 0
// --

language[monotonicAggregates]
query string others() {
  result = "count " + count(string f | buys("Ada", f) | price(f)) or
  result = "min " + min(string f | buys("Ada", f) | price(f)) or
  result = "concat " + concat(string f | buys("Ada", f) | price(f).toString(), "," order by f)
}
// => concat 20,20
// => concat 20,3
// => count 2
// => min 20
// => min 3
// --

string child(string node) { node = "root" and result = ["left", "leaf"] or node = "left" and result = "leaf" or node = "loop" and result = "loop" }
class Node extends string { Node() { exists(child(this)) or this = child(_) } }

language[monotonicAggregates]
int depth(Node n) { if exists(child(n)) then result = 1 + max(Node c | c = child(n) | depth(c)) else result = 0 }

from Node n select n, depth(n)
// => leaf | 0
// => left | 1
// => root | 2
