const app = require("express")();

app.post("/", (req, res) => {
  const q = req.query.q;
  const token = Math.random().toString(36); // match: WeakRandom
  work(q); // no-match: WeakRandom
});
