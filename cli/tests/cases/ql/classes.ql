class Small extends int {
  Small() { this in [1 .. 4] }
  string name() { result = "small" }
  final int twice() { result = 2 * this }
  private string secret() { result = "s" + twice() }
  string told() { result = secret() }
}
class Low extends Small {
  Low() { this <= 3 }
  override string name() { result = "low" }
}
class Middle extends Small {
  Middle() { this = [2, 3] }
  override string name() { result = "middle" }
}
final class Three extends Low, Middle {
  Three() { this = 3 }
  override string name() { result = Low.super.name() + "+" + Middle.super.name() }
}

// All the most specific definitions answer, whatever the declared type.
query string dispatch(Small s) { result = s.name() }
// => 1 | low
// => 2 | low
// => 2 | middle
// => 3 | low+middle
// => 4 | small
// --

query string casts() { result = 3.(Low).name() or result = ((Middle) [1 .. 2]).told() or result = 9.(Small).name() }
// => low+middle
// => s4
// --

class Divided extends Small {
  Small divisor;
  Divided() { this % divisor = 0 and divisor < this }
  int part() { result = divisor }
}
class Halved extends Divided {
  override Middle divisor;
  int quotient() { result = this / divisor }
}

query int fields(Divided d) { result = d.part() or result = 100 + d.(Halved).quotient() }
// => 2 | 1
// => 3 | 1
// => 4 | 1
// => 4 | 2
// => 4 | 102
// --

// An abstract class has the values of its subclasses, and no others.
abstract class Chosen extends Small {
  abstract string why();
}
class First extends Chosen {
  First() { this = 1 }
  override string why() { result = "first" }
}
class Last extends Chosen {
  Last() { this >= 4 }
  override string why() { result = "last" }
}

query string chosen(Chosen c) { result = c.why() }
// => 1 | first
// => 4 | last
// --

// `instanceof` restricts, but neither overrides nor adds to an abstract class.
class Viewed instanceof Small {
  Viewed() { this instanceof Low and not this instanceof Middle }
  string name() { result = "viewed " + super.name() }
}
class Some extends int instanceof Chosen { Some() { this in [1 .. 3] } }

query string views() { result = any(Viewed v).name() or result = "some " + any(Some s) }
// => some 1
// => viewed low
// --

bindingset[this]
class Even extends int {
  bindingset[this] Even() { this % 2 = 0 }
  bindingset[this] int half() { result = this / 2 }
}
class Loud extends string {
  Loud() { this = "ho" }
  string toString() { result = this.toUpperCase() }
}

from Even e, Loud l
where e = [9 .. 10]
select e.half(), l.toString(), l.length(), 2.0.(int), count(2.5.(int)), (float) 3
// => 5 | HO | 2 | 2 | 0 | 3.0
