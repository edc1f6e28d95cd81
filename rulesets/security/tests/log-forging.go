package example

import (
	"log"
	"log/slog"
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

func structured(r *http.Request) {
	logger := slog.Default().With("part", "shop")
	// ruleid: log-forging
	logger.InfoContext(r.Context(), r.FormValue("q"))
	// ok: log-forging
	logger.InfoContext(r.Context(), "search", "q", r.FormValue("q"))
}
