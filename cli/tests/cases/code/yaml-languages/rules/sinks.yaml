sinks:
  - shell.run: { conditions: { arg2: true }, check: arg1, marks: [] }
  - log: { conditions: { arg2: <str> }, check: arg1, marks: feed }
