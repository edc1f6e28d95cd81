package example

import (
	"crypto/aes"
	"crypto/des"
)

func bad1() {
	// ruleid: weak-cipher
	des.NewCipher(nil)
}

func good1() {
	// ok: weak-cipher
	aes.NewCipher(nil)
}
