package example

import (
	"database/sql"
	"fmt"
	"github.com/gin-gonic/gin"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/jmoiron/sqlx"
	"gorm.io/gorm"
	"net/http"
)

func bad1(r *http.Request, db *sql.DB) {
	// ruleid: sql-injection
	db.Query("select " + r.FormValue("q"))
}

func good1(r *http.Request, db *sql.DB) {
	// ok: sql-injection
	db.Query("select ?", r.FormValue("q"))
}

func bad2(orm *gorm.DB, c *gin.Context) {
	var in struct{ Name string }
	c.BindJSON(&in)
	// ruleid: sql-injection
	orm.Where("name = " + in.Name)
}

func good2(orm *gorm.DB, c *gin.Context) {
	var in struct{ ID int }
	c.BindJSON(&in)
	// ok: sql-injection
	orm.Where(fmt.Sprint("id = ", in.ID))
}

func chained(orm *gorm.DB, c *gin.Context, out *[]string) {
	var in struct{ Column string }
	c.ShouldBindHeader(&in)
	// ruleid: sql-injection
	orm.Omit("secret").Pluck(in.Column, out)
	// ruleid: sql-injection
	orm.InnerJoins(in.Column)
	// ruleid: sql-injection
	orm.FirstOrCreate(out, in.Column)
	// ok: sql-injection
	orm.FirstOrCreate(out, "name = ?", in.Column)
}

func extended(r *http.Request, db *sqlx.DB, out *[]string) {
	q := r.FormValue("q")
	tx, _ := db.Beginx()
	// ruleid: sql-injection
	tx.QueryxContext(r.Context(), q)
	// ok: sql-injection
	tx.QueryxContext(r.Context(), "select ?", q)
	// ruleid: sql-injection
	sqlx.Select(tx, out, q)
	// ok: sql-injection
	sqlx.Select(tx, out, "select ?", q)
	// ruleid: sql-injection
	sqlx.GetContext(r.Context(), tx, out, q)
	bound, values, _ := sqlx.In("select 1 where a in (?)", []string{q})
	// ok: sql-injection
	db.Query(db.Rebind(bound), values...)
	joined, _, _ := sqlx.In("select " + q)
	// ruleid: sql-injection
	db.Query(db.Rebind(joined))
}

func pooled(r *http.Request) {
	q := r.FormValue("q")
	pool, _ := pgxpool.New(r.Context(), "")
	tx, _ := pool.Begin(r.Context())
	// ruleid: sql-injection
	tx.Exec(r.Context(), q)
	// ok: sql-injection
	tx.Exec(r.Context(), "select $1", q)
	batch := &pgx.Batch{}
	// ruleid: sql-injection
	batch.Queue(q)
	// ok: sql-injection
	batch.Queue("select $1", q)
}
