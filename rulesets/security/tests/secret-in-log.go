package example

import (
	"encoding/json"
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

type settings struct{ host, login string }

func stored(password string) {
	s := settings{host: "db", login: password}
	// ok: secret-in-log
	log.Print(s.host)
	// ruleid: secret-in-log
	log.Print(s.login)
}

func decoded(secret []byte) {
	var s settings
	json.Unmarshal(secret, &s)
	// ruleid: secret-in-log
	log.Print(s)
}

func madeWith(password string, prefix Prefix) {
	joined := prefix + password
	// ok: secret-in-log
	log.Print(joined.kind)
}
