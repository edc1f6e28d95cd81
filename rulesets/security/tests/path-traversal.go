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

func rooted(e echo.Context) {
	// ok: path-traversal
	os.OpenInRoot("files", e.Param("name"))
	// ruleid: path-traversal
	os.OpenInRoot(e.Param("name"), "index")
	local, _ := filepath.Localize(e.Param("name"))
	// ok: path-traversal
	os.ReadFile(local)
}
