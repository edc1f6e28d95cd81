package example

import (
	"os"
)

func bad1() {
	file, _ := os.Open("a")
	file.Close()
	// ruleid: use-after-close
	file.Sync()
}

func good1() {
	file, _ := os.Open("a")
	defer file.Close()
	// ok: use-after-close
	file.Sync()
}
