package example

import (
	"net/http"
	"os"
	"runtime/debug"
)

func bad1(w http.ResponseWriter) {
	// ruleid: error-exposure
	w.Write(debug.Stack())
}

func good1() {
	// ok: error-exposure
	os.Stderr.Write(debug.Stack())
}
