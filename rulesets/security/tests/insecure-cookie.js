const app = require("express")();

app.post("/", (req, res) => {
  // ruleid: insecure-cookie
  res.cookie("a", "b");
  // ruleid: insecure-cookie
  res.cookie("a", "b", { httpOnly: true, secure: false });
  // ok: insecure-cookie
  res.cookie("a", "b", { secure: true });
});
