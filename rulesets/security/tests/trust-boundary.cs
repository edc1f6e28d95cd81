using Microsoft.AspNetCore.Mvc;

class TrustBoundary : Controller
{
    public void Handle(string q)
    {
        // ruleid: trust-boundary
        HttpContext.Session.SetString("user", q);
        // ok: trust-boundary
        HttpContext.Session.SetString("user", "guest");
    }
}
