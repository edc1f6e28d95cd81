const app = require("express")();
const _ = require("lodash");
const settings = {};

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: prototype-pollution
  settings[q][req.query.key] = req.query.value;
  // ok: prototype-pollution
  settings.user[q] = 1;
  // ruleid: prototype-pollution
  _.merge(settings, req.body);
  // ok: prototype-pollution
  _.merge({}, settings, req.body);
});
