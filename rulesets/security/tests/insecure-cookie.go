package example

import (
	"net/http"
)

func bad1(w http.ResponseWriter) {
	// ruleid: insecure-cookie
	http.SetCookie(w, &http.Cookie{Name: "a"})
}

func good1(w http.ResponseWriter) {
	// ok: insecure-cookie
	http.SetCookie(w, &http.Cookie{Name: "a", Secure: true})
}
