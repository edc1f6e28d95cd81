/**
 * @id sql-injection
 * @description Keep the query's text constant, and pass values as parameters of a prepared statement.
 * @problem.severity error
 * @tags external/cwe/cwe-089
 */

import code

class SqlInjection extends TaintTracking::Configuration {
  SqlInjection() { this = "SqlInjection" }

  override predicate isSource(Node node) { node instanceof UntrustedSource }

  override predicate isSanitizer(Node node) { node instanceof SqliSanitizer }

  override predicate isSink(Node node) { node instanceof SqliSink }
}

from SqlInjection configuration, Node sink
where configuration.hasFlowTo(sink)
select sink, "Untrusted data reaches a SQL query"
