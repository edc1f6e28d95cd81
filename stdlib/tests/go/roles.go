package example

import (
	"archive/zip"
	"database/sql"
	"github.com/gin-gonic/gin"
	"github.com/labstack/echo/v4"
	"html"
	"log"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"text/template"
)

func sourceHttpParam(r *http.Request) {
	r.URL.Query() // match: SourceHttpParam
	r.Context() // no-match: SourceHttpParam
}

func sourceHttpHeader(r *http.Request) {
	r.UserAgent() // match: SourceHttpHeader
	r.Context() // no-match: SourceHttpHeader
}

func sourceHttpBody(r *http.Request, c *gin.Context) {
	c.GetRawData() // match: SourceHttpBody
	r.Context() // no-match: SourceHttpBody
}

func sourceCookie(r *http.Request) {
	r.Cookies() // match: SourceCookie
	r.Context() // no-match: SourceCookie
}

func sourceWebForm(r *http.Request, c *gin.Context) {
	c.PostForm("a") // match: SourceWebForm
	r.Context() // no-match: SourceWebForm
}

func sourceHttpFileUpload(r *http.Request) {
	r.FormFile("a") // match: SourceHttpFileUpload
	r.Context() // no-match: SourceHttpFileUpload
}

func sourceRequestUrl(r *http.Request) {
	_ = r.URL.Path // match: SourceRequestUrl
	r.Context() // no-match: SourceRequestUrl
}

func sourceEnvironmentVariable(r *http.Request) {
	os.Getenv("A") // match: SourceEnvironmentVariable
	r.Context() // no-match: SourceEnvironmentVariable
}

func sourceCLI(r *http.Request) {
	_ = os.Args // match: SourceCLI
	r.Context() // no-match: SourceCLI
}

func sourceStdin(r *http.Request) {
	_ = os.Stdin // match: SourceStdin
	r.Context() // no-match: SourceStdin
}

func sourceFile(r *http.Request) {
	os.ReadFile("a") // match: SourceFile
	r.Context() // no-match: SourceFile
}

func sourceArchive(r *http.Request, f *zip.File) {
	f.Open() // match: SourceArchive
	r.Context() // no-match: SourceArchive
}

func sourceUnrestrictedArchiveFilePath(r *http.Request, f *zip.File) {
	_ = f.Name // match: SourceUnrestrictedArchiveFilePath
	r.Context() // no-match: SourceUnrestrictedArchiveFilePath
}

func sqliSink(db *sql.DB) {
	db.Exec("a") // match: SqliSink
	filepath.Clean("a") // no-match: SqliSink
}

func commandInjectionSink() {
	exec.Command("a") // match: CommandInjectionSink
	filepath.Clean("a") // no-match: CommandInjectionSink
}

func ptSink() {
	os.Remove("a") // match: PtSink
	filepath.Clean("a") // no-match: PtSink
}

func ptSanitizer() {
	filepath.Base("a") // match: PtSanitizer
	filepath.Clean("a") // no-match: PtSanitizer
}

func xssSink(e echo.Context) {
	e.HTML(200, "a") // match: XssSink
	filepath.Clean("a") // no-match: XssSink
}

func xssSanitizer() {
	html.EscapeString("a") // match: XssSanitizer
	filepath.Clean("a") // no-match: XssSanitizer
}

func ssrfSink() {
	http.Get("a") // match: SsrfSink
	filepath.Clean("a") // no-match: SsrfSink
}

func ssrfSanitizer() {
	url.QueryEscape("a") // match: SsrfSanitizer
	filepath.Clean("a") // no-match: SsrfSanitizer
}

func openRedirectSink(c *gin.Context) {
	c.Redirect(302, "a") // match: OpenRedirectSink
	filepath.Clean("a") // no-match: OpenRedirectSink
}

func redosSink() {
	regexp.Compile("a") // match: RedosSink
	filepath.Clean("a") // no-match: RedosSink
}

func redosSanitizer() {
	regexp.QuoteMeta("a") // match: RedosSanitizer
	filepath.Clean("a") // no-match: RedosSanitizer
}

func sstiSink() {
	template.New("a").Parse("b") // match: SstiSink
	filepath.Clean("a") // no-match: SstiSink
}

func logsForgingSink() {
	log.Print("a") // match: LogsForgingSink
	filepath.Clean("a") // no-match: LogsForgingSink
}
