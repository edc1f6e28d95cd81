const app = require("express")();
const purify = require("dompurify");

app.post("/", (req, res) => {
  // ruleid: dom-xss
  document.body.innerHTML = location.hash;
  // ok: dom-xss
  document.body.textContent = location.hash;
  // ok: dom-xss
  document.body.innerHTML = purify.sanitize(location.hash);
  // ruleid: dom-xss
  const raw = <p dangerouslySetInnerHTML={{ __html: window.location.search }} />;
  // ok: dom-xss
  const text = <p>{location.hash}</p>;
});
