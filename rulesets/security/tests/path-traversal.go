package example

import (
	"github.com/labstack/echo/v4"
	"os"
	"path/filepath"
)

func bad1(e echo.Context) {
	// ruleid: path-traversal
	os.ReadFile(e.Param("name"))
}

func good1(e echo.Context) {
	// ok: path-traversal
	os.ReadFile(filepath.Base(e.Param("name")))
}
