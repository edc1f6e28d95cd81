using System.Xml;

class XpathInjection
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: xpath-injection
        new XmlDocument().SelectNodes(q);
        // ok: xpath-injection
        new XmlDocument().SelectNodes("//a");
    }
}
