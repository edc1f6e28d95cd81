package example

import (
	"os"
)

func bad1() {
	// ruleid: resource-leak
	file, _ := os.Open("a")
	file.Sync()
}

func good1() {
	// ok: resource-leak
	file, _ := os.Open("a")
	defer file.Close()
}
