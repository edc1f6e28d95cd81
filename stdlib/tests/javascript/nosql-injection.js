const app = require("express")();
const mongoose = require("mongoose");
const clean = require("mongo-sanitize");
const User = mongoose.model("User");

app.post("/", (req, res) => {
  const q = req.query.q;
  User.findOne({ name: q }); // match: NoSqliSink AnySink
  clean(q); // match: NoSqliSanitizer
  work(q); // no-match: NoSqliSink NoSqliSanitizer AnySink
});
