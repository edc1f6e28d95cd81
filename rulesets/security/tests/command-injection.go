package example

import (
	"fmt"
	"net/http"
	"os/exec"
	"strconv"
)

func bad1(r *http.Request) {
	// ruleid: command-injection
	exec.Command("sh", "-c", r.FormValue("q"))
}

func good1(r *http.Request) {
	n, _ := strconv.Atoi(r.FormValue("q"))
	// ok: command-injection
	exec.Command("sleep", fmt.Sprint(n))
}
