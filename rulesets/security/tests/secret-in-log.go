package example

import (
	"log"
)

func bad1(password string) {
	// ruleid: secret-in-log
	log.Print(password)
}

func good1(password string) {
	// ok: secret-in-log
	log.Print(len(password))
}
