package example

import (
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
