const app = require("express")();

app.post("/", (req, res) => {
  const q = req.query.q;
  res.cookie("a", "b"); // match: InsecureCookie
  work(q); // no-match: InsecureCookie
});
