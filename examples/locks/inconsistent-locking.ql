/**
 * @id inconsistent-locking
 * @name A method of one object is called both under a lock and outside it
 * @description Hold the lock for every use of the object, or use a class that is safe for threads.
 * @kind problem
 * @problem.severity warning
 * @tags external/cwe/cwe-362
 */

import code

/** Holds if `first` starts before `second`, in one function. */
predicate precedes(Call first, Call second) {
  first.getEnclosingFunction() = second.getEnclosingFunction() and
  (
    first.getLine() < second.getLine()
    or
    first.getLine() = second.getLine() and first.getColumn() < second.getColumn()
  )
}

/** A call that is made while a lock is held. */
class GuardedCall extends Call {
  GuardedCall() {
    this.getEnclosingFunction().hasAnnotation("synchronized")
    or
    exists(Call block | block.hasName("synchronized") and precedes(block, this) |
      this.getLine() < block.getEndLine()
      or
      this.getLine() = block.getEndLine() and this.getColumn() < block.getEndColumn()
    )
    or
    exists(Call lock | lock.hasName(["lock", "lockInterruptibly"]) and precedes(lock, this) |
      not exists(Call unlock | unlock.hasName("unlock") and precedes(lock, unlock) and precedes(unlock, this))
    )
  }
}

/** A call of a method, other than of a lock's own. */
class Use extends Call {
  Use() { exists(this.getReceiver()) and not this.hasName(["lock", "lockInterruptibly", "unlock"]) }

  /** A place that its receiver comes from: where the object is made, or enters the program. */
  Node getObject() {
    result.getASuccessor*() = this.getReceiver() and not exists(Node earlier | earlier.getASuccessor() = result)
  }
}

from Use bare, Use guarded
where
  // The two calls are joined twice, by their object and by their method. No set of nodes can keep track of both.
  bare.getObject() = guarded.getObject() and
  bare.getName() = guarded.getName() and
  guarded instanceof GuardedCall and
  not bare instanceof GuardedCall
select bare, "`" + bare.getName() + "` is called with no lock, and under one $@", guarded, "on line " + guarded.getLine()
