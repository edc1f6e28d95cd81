using System.Security;
using System.Xml;

class XmlInjection
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: xml-injection
        new XmlDocument().InnerXml = q;
        // ok: xml-injection
        new XmlDocument().InnerXml = SecurityElement.Escape(q);
    }
}
