package example

import (
	"fmt"
	"net/http"
)

func bad1(r *http.Request) {
	// ruleid: ssrf
	http.Get(r.FormValue("q"))
}

func good1(r *http.Request) {
	// ok: ssrf
	http.Get(fmt.Sprintf("https://example.com/users/%s", r.FormValue("q")))
}
