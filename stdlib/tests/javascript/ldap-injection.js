const app = require("express")();
const client = require("ldapjs").createClient({});

app.post("/", (req, res) => {
  const q = req.query.q;
  client.search("o=a", { filter: `(cn=${q})` }); // match: LdapInjectionSink AnySink
  Number(q); // match: LdapInjectionSanitizer
  work(q); // no-match: LdapInjectionSink LdapInjectionSanitizer AnySink
});
