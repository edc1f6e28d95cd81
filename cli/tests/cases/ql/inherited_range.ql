// A class with no characteristic predicate is as finite as its base.
class Small extends int {
  Small() { this in [1 .. 3] }
}

class Step extends Small {
  Step next() { result = this + 1 }

  int distance() { this = 3 and result = 0 or result = this.next().distance() + 1 }
}

from Step step
select step, step.next+(), step.distance(), rank[1](Small s | s < 3 | s * step as product order by product desc),
  "abcdefghijk".regexpReplaceAll("(?<first>.)(.)(.)(.)(.)(.)(.)(.)(.)(\\p{Lower})", "${first}$10$11")
// => 1 | 2 | 2 | 2 | aja1k
// => 1 | 3 | 2 | 2 | aja1k
// => 2 | 3 | 1 | 4 | aja1k
