const app = require("express")();
const { Pool } = require("pg");
const mysql = require("mysql2");
const knex = require("knex")({});
const store = new Pool();

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: sql-injection
  store.query(`select * from t where a = ${q}`);
  // ok: sql-injection
  store.query("select * from t where a = $1", [q]);
  // ok: sql-injection
  store.query({ text: "select $1", values: [q] });
  // ruleid: sql-injection
  knex("t").whereRaw("a = " + q);
  // ok: sql-injection
  knex("t").where({ a: q });
  // ok: sql-injection
  store.query("select " + mysql.escape(q));
});
