using System.Net;

class HardCodedSecret
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: hard-coded-secret
        new NetworkCredential("shop", "opensesame");
        // ok: hard-coded-secret
        new NetworkCredential("shop", q);
    }
}
