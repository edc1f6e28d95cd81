package example

import (
	"crypto/aes"
	"os"
)

func bad1() {
	// ruleid: hard-coded-secret
	aes.NewCipher([]byte("0123456789abcdef"))
}

func good1() {
	// ok: hard-coded-secret
	aes.NewCipher([]byte(os.Getenv("KEY")))
}
