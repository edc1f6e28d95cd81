sources:
  - lib.Io.read: { add-to: return, marks: m }
  - lib.Io.fill: { add-to: arg1, marks: m }
  - lib.Io.poll: { conditions: { return: true }, add-to: arg1, marks: m }
  - app.Feed.next: { add-to: return, marks: m }
passes:
  - lib.Io.mix: { get-from: arg1, add-to: return, marks: m }
  - lib.Io.mix: { get-from: arg2, add-to: arg3, marks: m }
  - lib.Box.put: { get-from: arg1, add-to: this, marks: m }
  - lib.Box.<init>: { get-from: arg1, add-to: this, marks: m }
  - java.lang.StringBuilder.insert: { conditions: { arg1: 0 }, get-from: arg2, add-to: this, marks: m }
  - java.util.List.add: { conditions: { arg1: 0 }, get-from: arg2, add-to: this, marks: m }
  - app.Flow.first: { get-from: arg2, add-to: return, marks: m }
cleaners:
  - lib.Io.wipe: { remove-from: arg1, marks: m }
  - lib.Io.isBad: { conditions: { return: false }, remove-from: arg1, marks: m }
sinks:
  - lib.Io.send: { check: arg1, marks: m }
