package example

import (
	"log"
	"net/http"
	"strconv"
)

func bad1(r *http.Request) {
	// ruleid: log-forging
	log.Print(r.FormValue("q"))
}

func good1(r *http.Request) {
	// ok: log-forging
	log.Print(strconv.Quote(r.FormValue("q")))
}
