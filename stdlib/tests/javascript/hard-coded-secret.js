const app = require("express")();
const jwt = require("jsonwebtoken");

app.post("/", (req, res) => {
  const q = req.query.q;
  jwt.sign({}, "open-sesame"); // match: CredentialSink CredentialOrigin
  work(q); // no-match: CredentialSink CredentialOrigin
});
