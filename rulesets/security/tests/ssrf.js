const app = require("express")();
const axios = require("axios");

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: ssrf
  fetch(q);
  // ruleid: ssrf
  axios({ url: q });
  // ok: ssrf
  axios.post("https://example.com/", { q });
});

function inABrowser() {
  // ok: ssrf
  fetch(window.location.href);
}
