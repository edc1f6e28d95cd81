const app = require("express")();
const _ = require("lodash");
const settings = {};

app.post("/", (req, res) => {
  const q = req.query.q;
  settings[q][req.query.key] = req.query.value; // match: PrototypePollutionAssignmentSink AnySink
  Number(q); // match: PrototypePollutionAssignmentSanitizer
  work(q); // no-match: PrototypePollutionAssignmentSink PrototypePollutionAssignmentSanitizer AnySink
});
