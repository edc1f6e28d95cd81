const app = require("express")();

app.post("/", (req, res) => {
  // ruleid: secret-in-log
  console.log(req.body.password);
  // ok: secret-in-log
  console.log(req.body.name);
});
