sources:
  - a.read:
      add-to: return
      marks: sql
sinks:
  - a.run:
      check: arg1
      marks: sqll
