const app = require("express")();
const bcrypt = require("bcrypt");

app.post("/", (req, res) => {
  const q = req.query.q;
  console.log(req.body.password); // match: InformationDisclosureSink AnySink
  bcrypt.hashSync(q); // match: InformationDisclosureSanitizer
  `${q}!`; // no-match: InformationDisclosureSink InformationDisclosureSanitizer AnySink
});
