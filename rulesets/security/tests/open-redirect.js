const app = require("express")();

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: open-redirect
  res.redirect(302, q);
  // ok: open-redirect
  res.redirect("/find?q=" + encodeURIComponent(q));
});

require("http").createServer((request, response) => {
  // ok: open-redirect
  response.writeHead(request.headers.status);
});
