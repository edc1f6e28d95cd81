const app = require("express")();
const ejs = require("ejs");

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: template-injection
  ejs.render("Hello " + q);
  // ok: template-injection
  ejs.render("Hello <%= q %>", { q });
});
