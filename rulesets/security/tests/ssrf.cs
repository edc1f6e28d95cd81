class Ssrf
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: ssrf
        new HttpClient().GetAsync(q);
        // ok: ssrf
        new HttpClient().PostAsync("https://example.org/", new StringContent(q));
    }
}
