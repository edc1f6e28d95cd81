using System.DirectoryServices;

class LdapInjection
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: ldap-injection
        new DirectorySearcher($"(cn={q})");
        // ok: ldap-injection
        new DirectorySearcher($"(id={int.Parse(q)})");
    }
}
