/// Nodes that `start` reaches along `edge`.
template Reach<edge, start> {
  self(X) :- start(X).
  self(X) :- edge(Y, X), self(Y).
}
