using System.Security.Cryptography;

class WeakCipher
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: weak-cipher
        DES.Create();
        // ok: weak-cipher
        Aes.Create();
    }
}
