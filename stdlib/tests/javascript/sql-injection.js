const app = require("express")();
const { Pool } = require("pg");
const mysql = require("mysql2");
const knex = require("knex")({});
const store = new Pool();

app.post("/", (req, res) => {
  const q = req.query.q;
  store.query(`select * from t where a = ${q}`); // match: SqliSink AnySink
  mysql.escape(q); // match: SqliSanitizer
  work(q); // no-match: SqliSink SqliSanitizer AnySink
});
