using System.Xml;

class Xxe
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: xxe
        new XmlDocument { XmlResolver = new XmlUrlResolver() }.LoadXml(q);
        // ok: xxe
        new XmlDocument().LoadXml(q);
    }
}
