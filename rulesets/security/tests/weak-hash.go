package example

import (
	"crypto/md5"
	"crypto/sha256"
)

func bad1() {
	// ruleid: weak-hash
	md5.New()
}

func good1() {
	// ok: weak-hash
	sha256.New()
}
