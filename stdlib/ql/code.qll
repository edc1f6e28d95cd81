// The code graph for QL. The compiler appends the module `Graph`, and a class for each predicate of the standard library.

/** An evaluated occurrence of a value, or a declaration. Internal nodes have no place, and are never reported. */
class Node extends @node {
  /** Its source text, up to the end of its first line and at most 80 characters. */
  string toString() { text(this, result) }

  /** Holds if it has this name, or a longer one with this dotted suffix. A call has the names of its callee. */
  predicate hasName(string name) { label(this, name) and not this instanceof Literal }

  /** The last part of its name. */
  string getName() { simpleLabel(this, result) and not this instanceof Literal }

  /** Holds if it has an annotation, an attribute or a decorator of this name. */
  predicate hasAnnotation(string name) { exists(Node it | Graph::annotated(this, it) and label(it, name)) }

  /** The innermost function that it lies in. */
  Function getEnclosingFunction() { Graph::in_function(this, result) }

  /** A node that gets its value unchanged, in one step. Unlike taint, a value may return to any caller. */
  Node getASuccessor() {
    Graph::copy(this, result) or
    Graph::jump(this, result) or
    Graph::passes_to(this, result) or
    Graph::returns_to(this, result) or
    Graph::keeps(this, result)
  }

  /** Holds if its file has this path, which is written with `/` and may leave out any leading folders. */
  predicate isInFile(string path) { exists(Node file | Graph::in_file(this, file) and label(file, path)) }

  /** The path of its file, as reports give it. */
  string getPath() { place(this, result, _, _, _, _) }

  /** The line on which it starts. */
  int getLine() { place(this, _, result, _, _, _) }

  /** The column at which it starts. */
  int getColumn() { place(this, _, _, result, _, _) }

  /** The line on which it ends. */
  int getEndLine() { place(this, _, _, _, result, _) }

  /** The column after its last character. */
  int getEndColumn() { place(this, _, _, _, _, result) }
}

/** A call or a constructor call. The node stands for its result. */
class Call extends Node {
  Call() { Graph::call(this) }

  /** Its receiver. */
  Node getReceiver() { exists(Node it | Graph::arg0(it, this) and asWritten(it, result)) }

  /** The argument at this position, from 0 to 6. */
  Node getArgument(int position) {
    exists(Node it | asWritten(it, result) |
      position = 0 and Graph::arg1(it, this) or
      position = 1 and Graph::arg2(it, this) or
      position = 2 and Graph::arg3(it, this) or
      position = 3 and Graph::arg4(it, this) or
      position = 4 and Graph::arg5(it, this) or
      position = 5 and Graph::arg6(it, this) or
      position = 6 and Graph::arg7(it, this)
    )
  }

  /** Any argument, but not the receiver. */
  Node getAnArgument() {
    exists(Node it | Graph::argument(it, this) and not Graph::arg0(it, _) and asWritten(it, result))
  }

  /** The argument that is passed by this name, or under it in an object literal. */
  Node getNamedArgument(string name) {
    exists(Node it, Node key |
      Graph::named_argument(it, this) and Graph::argument_name(it, key) and label(key, name) and asWritten(it, result)
    )
  }
}

/** The declaration of a function, a method or a lambda. */
class Function extends Node {
  Function() { Graph::function(this) }

  /** The parameter at this position, from 0 to 6, not counting an explicit receiver. */
  Parameter getParameter(int position) {
    position = 0 and Graph::param1(result, this) or
    position = 1 and Graph::param2(result, this) or
    position = 2 and Graph::param3(result, this) or
    position = 3 and Graph::param4(result, this) or
    position = 4 and Graph::param5(result, this) or
    position = 5 and Graph::param6(result, this) or
    position = 6 and Graph::param7(result, this)
  }

  /** Any parameter, but not an explicit receiver. */
  Parameter getAParameter() { Graph::parameter(result, this) }

  /** A value that it returns, as written in a `return`. */
  Node getAReturnedValue() { exists(Node it | Graph::returned(it, this) and asWritten(it, result)) }

  /** The class that it is a method of. */
  Class getDeclaringClass() { Graph::member_of(this, result) }
}

/** The declaration of a parameter, other than an explicit receiver. */
class Parameter extends Node {
  Parameter() { Graph::parameter(this, _) }

  /** The function that declares it. */
  Function getFunction() { Graph::parameter(this, result) }
}

/** The declaration of a class. */
class Class extends Node {
  Class() { isClass(this) }

  /** A method or a field. */
  Node getAMember() { Graph::member_of(result, this) }
}

/** A declaration or an occurrence of a variable, a parameter or a field. */
class Identifier extends Node {
  Identifier() { Graph::identifier(this) }
}

/** A string, character, number or boolean literal. */
class Literal extends Node {
  Literal() { Graph::string_literal(this) or Graph::number_literal(this) or Graph::boolean_literal(this) }

  /** Its value as text: a string with its escapes decoded, a number in decimal, `true` or `false`. */
  string getValue() { label(this, result) }
}

/** A string or character literal. */
class StringLiteral extends Literal {
  StringLiteral() { Graph::string_literal(this) }
}

/** A number literal. */
class NumberLiteral extends Literal {
  NumberLiteral() { Graph::number_literal(this) }
}

/** `true` or `false`. */
class BooleanLiteral extends Literal {
  BooleanLiteral() { Graph::boolean_literal(this) }
}

/** Taint, as the `Taint` template follows it. */
module TaintTracking {
  /** Extend this, and give `this` a constant of its own in the characteristic predicate. */
  abstract class Configuration extends string {
    bindingset[this]
    Configuration() { any() }

    /** Holds where taint starts. */
    abstract predicate isSource(Node source);

    /** Holds where taint matters. A call is reached through any argument, unless it is chosen as an operand itself. */
    abstract predicate isSink(Node sink);

    /** Holds where taint stops. A call gives a clean result. */
    predicate isSanitizer(Node node) { none() }

    /** Holds if taint reaches `sink` from any source. It takes linear time. */
    final predicate hasFlowTo(Node sink) { reaches(this, sink) }

    /** Holds if taint reaches `sink` from `source`. It needs the general tier. */
    final predicate hasFlow(Node source, Node sink) { reachesFrom(this, source, sink) }
  }

  starlang[template, Taint, sources, sanitizers, sinks]
  private predicate reaches(Configuration it, Node sink);

  starlang[template, Taint, oneSource, fences, sinks]
  private predicate reachesFrom(Configuration it, Node source, Node sink);

  private predicate sources(Configuration it, Node node) { it.isSource(node) }

  private predicate oneSource(Configuration it, Node source, Node node) { it.isSource(source) and node = source }

  starlang[template, DataFlowsInto, reaches]
  private predicate leadsToFinding(Configuration it, Node node);

  // Each source is followed by itself, so it is kept to where the linear plan has found that it may matter.
  private predicate fences(Configuration it, Node node) { it.isSanitizer(node) or not leadsToFinding(it, node) }

  private predicate sanitizers(Configuration it, Node node) { it.isSanitizer(node) }

  // `Taint` takes a call to mean only its result if the call's stand-in is a sink too.
  private predicate sinks(Configuration it, Node node) {
    it.isSink(node)
    or
    chosenWithStandIns(it, node) and exists(Node call | standsFor(node, call) and it.isSink(call))
  }

  private predicate chosen(Configuration it, Node node) { it.isSink(node) }

  starlang[variant, chosen, noStandIn, standsFor]
  private predicate chosenWithStandIns(Configuration it, Node node);
}

// In the graph, a call that is an operand or is returned shares that position with an internal stand-in.
private predicate asWritten(Node operand, Node node) {
  not standsFor(operand, _) and (node = operand or noStandIn(node, operand))
}

private predicate noStandIn(Node node, Node call) { none() }

starlang[edges, stands_for]
private predicate standsFor(Node node, Node call);

starlang[input, class]
private predicate isClass(Node node);

starlang[label]
private predicate label(Node node, string text);

starlang[simpleLabel]
private predicate simpleLabel(Node node, string text);

starlang[place]
private predicate place(Node node, string path, int line, int column, int endLine, int endColumn);

starlang[text]
private predicate text(Node node, string text);
