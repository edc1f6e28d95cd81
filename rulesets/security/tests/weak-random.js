const app = require("express")();

app.post("/", (req, res) => {
  // ruleid: weak-random
  const token = Math.random().toString(36);
  // ok: weak-random
  const delay = Math.random();
});
