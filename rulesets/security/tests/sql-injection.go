package example

import (
	"database/sql"
	"fmt"
	"github.com/gin-gonic/gin"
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
