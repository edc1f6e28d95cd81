package example

import (
	"math/rand"
)

func bad1() {
	// ruleid: weak-random
	token := rand.Int()
	print(token)
}

func good1() {
	// ok: weak-random
	delay := rand.Int()
	print(delay)
}
