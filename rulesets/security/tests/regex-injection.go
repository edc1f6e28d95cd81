package example

import (
	"net/http"
	"regexp"
)

func bad1(r *http.Request) {
	// ruleid: regex-injection
	regexp.Compile(r.FormValue("q"))
}

func good1(r *http.Request) {
	// ok: regex-injection
	regexp.Compile(regexp.QuoteMeta(r.FormValue("q")))
}
