// @check ssrf: cwe 918
// @check redirect: cwe 601
require("express")().get("/", (req, res) => {
  const { id } = req.query;
  fetch("https://api.example/items/" + id);
  fetch(`${process.env.API}/${id}`);
  fetch("https://" + id + "/items"); // @hit ssrf
  fetch("https://api.example" + id); // @hit ssrf
  res.redirect(`/items?id=${id}`);
  res.redirect("/" + id); // @hit redirect
});
