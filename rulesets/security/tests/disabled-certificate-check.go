package example

import (
	"crypto/tls"
)

func bad1() {
	// ruleid: disabled-certificate-check
	_ = tls.Config{InsecureSkipVerify: true}
}

func good1() {
	// ok: disabled-certificate-check
	_ = tls.Config{InsecureSkipVerify: false}
}
