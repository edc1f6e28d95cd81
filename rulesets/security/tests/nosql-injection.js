const app = require("express")();
const mongoose = require("mongoose");
const User = mongoose.model("User");

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: nosql-injection
  User.findOne({ name: q });
  // ok: nosql-injection
  User.findOne({ name: String(q) });
  // ok: nosql-injection
  User.findOne({ name: req.params.name });
});
