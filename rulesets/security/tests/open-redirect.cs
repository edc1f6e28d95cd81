class OpenRedirect
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: open-redirect
        context.Response.Redirect(q);
        // ok: open-redirect
        context.Response.Redirect("/find?q=" + q);
    }
}

class LoginController : Microsoft.AspNetCore.Mvc.ControllerBase
{
    public IActionResult Away(string to)
    {
        // ruleid: open-redirect
        return RedirectPreserveMethod(to);
    }

    public IActionResult Home(string to)
    {
        // ok: open-redirect
        return LocalRedirect(to);
    }
}
