const app = require("express")();
const jwt = require("jsonwebtoken");

app.post("/", (req, res) => {
  // ruleid: hard-coded-secret
  jwt.sign({}, "open-sesame");
  // ok: hard-coded-secret
  jwt.sign({}, process.env.KEY);
});
