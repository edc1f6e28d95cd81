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
