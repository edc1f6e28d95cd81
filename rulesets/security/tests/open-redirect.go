package example

import (
	"strings"

	"github.com/beego/beego/v2/server/web"
)

func bad1(b *web.Controller) {
	// ruleid: open-redirect
	b.Redirect(b.GetString("to"), 302)
}

func good1(b *web.Controller) {
	// ok: open-redirect
	b.Redirect("/find?q="+b.GetString("q"), 302)
}

func backslashGetsThrough(b *web.Controller) {
	to := b.GetString("to")
	if strings.HasPrefix(to, "/") && !strings.HasPrefix(to, "//") {
		// ruleid: open-redirect
		b.Redirect(to, 302)
	}
}

func local(b *web.Controller) {
	to := b.GetString("to")
	if strings.HasPrefix(to, "/") && !strings.HasPrefix(to, "//") && !strings.HasPrefix(to, "/\\") {
		// ok: open-redirect
		b.Redirect(to, 302)
	}
}
