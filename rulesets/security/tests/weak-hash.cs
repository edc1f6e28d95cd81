using System.Security.Cryptography;

class WeakHash
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: weak-hash
        MD5.Create();
        // ok: weak-hash
        SHA256.Create();
    }
}
