package example

import (
	"fmt"
	"github.com/labstack/echo/v4"
	"html"
	"net/http"
)

func bad1(w http.ResponseWriter, r *http.Request) {
	// ruleid: xss
	fmt.Fprintf(w, "<p>%s", r.FormValue("q"))
}

func good1(w http.ResponseWriter, r *http.Request) {
	// ok: xss
	fmt.Fprint(w, html.EscapeString(r.FormValue("q")))
}

func bad2(w http.ResponseWriter, r *http.Request) {
	// ruleid: xss
	w.Write([]byte(r.FormValue("q")))
}

func good2(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/plain")
	// ok: xss
	w.Write([]byte(r.FormValue("q")))
}

func relay(w http.ResponseWriter, upstream *http.Response, body []byte) {
	upstream.Body.Read(body)
	w.WriteHeader(upstream.StatusCode)
	// ok: xss
	w.Write(body)
}

func embed(w http.ResponseWriter, upstream *http.Response, body []byte) {
	upstream.Body.Read(body)
	w.WriteHeader(200)
	// ruleid: xss
	w.Write(body)
}

func typedByCaller(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "application/json")
	send(w, r.FormValue("q"))
}

func send(w http.ResponseWriter, text string) {
	// ok: xss
	fmt.Fprint(w, text)
}

func blob(e echo.Context) {
	// ruleid: xss
	e.Blob(200, "text/html", []byte(e.Param("q")))
	// ruleid: xss
	e.Blob(200, "text/HTML; charset=utf-8", []byte(e.Param("q")))
	// ok: xss
	e.Blob(200, "text/html-fragment", []byte(e.Param("q")))
	// ok: xss
	e.Blob(200, "image/png", []byte(e.Param("q")))
}
