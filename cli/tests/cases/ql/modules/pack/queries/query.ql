import Colours
import Near
import Shapes as S
import shared.deep.Words
import shared.deep.Words::Inner

module Renamed = Inner;
class Term = Renamed::Word;
predicate nearby = near/0;

// The library's private predicate of this name is not in the way.
pragma[inline] cached transient
string hidden() { result = "own" }

private module Local {
  deprecated string old() { result = "deprecated" }
}
import Local

select [colour(), size(), nearby(), S::shape(), inner(), hidden(), old(), any(Term t)]
// => beside the query
// => class alias
// => dependency by path
// => deprecated
// => imported in turn
// => inner
// => named dependency
// => own
