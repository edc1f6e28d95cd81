using System.Text.RegularExpressions;

class RegexInjection
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: regex-injection
        new Regex(q);
        // ok: regex-injection
        new Regex(Regex.Escape(q));
    }
}
