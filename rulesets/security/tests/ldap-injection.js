const app = require("express")();
const client = require("ldapjs").createClient({});

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: ldap-injection
  client.search("o=a", { filter: `(cn=${q})` });
  // ok: ldap-injection
  client.search("o=a", { filter: "(cn=a)", sizeLimit: q });
});
