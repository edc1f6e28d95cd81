const app = require("express")();

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: log-forging
  console.log("Found " + q);
  // ok: log-forging
  console.log("Found " + JSON.stringify(q));
});
