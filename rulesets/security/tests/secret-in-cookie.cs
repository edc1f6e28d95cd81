using Microsoft.AspNetCore.Mvc;

class SecretInCookie : Controller
{
    public void Handle(string theme, string password)
    {
        // ruleid: secret-in-cookie
        Response.Cookies.Append("a", password);
        // ok: secret-in-cookie
        Response.Cookies.Append("a", theme);
    }
}
