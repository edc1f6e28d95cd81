package example

import (
	"net/http"
	"text/template"
)

func bad1(r *http.Request) {
	// ruleid: template-injection
	template.New("a").Parse(r.FormValue("q"))
}

func good1() {
	// ok: template-injection
	template.New("a").Parse("{{.}}")
}
