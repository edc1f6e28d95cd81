class InsecureCookie
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: insecure-cookie
        new CookieOptions { Secure = false };
        // ok: insecure-cookie
        new CookieOptions { Secure = true };
    }
}
