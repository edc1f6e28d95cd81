using System.Net;

class Xss
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: xss
        context.Response.WriteAsync(q);
        // ok: xss
        context.Response.WriteAsync(WebUtility.HtmlEncode(q));
    }
}
