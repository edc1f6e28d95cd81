package example

import (
	"archive/zip"
	"os"
	"path/filepath"
)

func bad1(f *zip.File) {
	// ruleid: zip-slip
	os.Create(filepath.Join("out", f.Name))
}

func good1(f *zip.File) {
	// ok: zip-slip
	os.Create(filepath.Base(f.Name))
}
