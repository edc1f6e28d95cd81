sources:
  - lib.In.read: { add-to: return, marks: m }
  - lib.In.take: { signature: [ <java.lang.String> ], add-to: return, marks: m }
  - lib.In.next: { signature: [], add-to: return, marks: m }
  - app.Own.get: { signature: [ <java.lang.Object> ], add-to: return, marks: m }
cleaners:
  - lib.In.wash: { conditions: { arg2: [ "all", 2 ] }, remove-from: return, marks: m }
  - lib.In.shape: { conditions: { arg2: <app.Shape> }, remove-from: return, marks: m }
sinks:
  - lib.Out:
      - zero: { conditions: { arg2: { not: [ { not: 0 }, { not: <java.lang.Integer> } ] } }, check: arg1, marks: m }
      - nothing: { conditions: { arg2: null }, check: arg1, marks: m }
      - half: { conditions: { arg2: 0.5 }, check: arg1, marks: m }
      - text: { conditions: { arg2: <java.lang.String> }, check: arg1, marks: m }
      - round: { conditions: { arg2: <app.Circle> }, check: arg1, marks: m }
      - format: { signature: [ <java.lang.String>, "<java.lang.Object[]>" ], check: arg1, marks: m }
      - ninth: { check: arg9, marks: m }
