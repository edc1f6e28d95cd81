using System.Diagnostics;
using System.DirectoryServices;
using System.Net;
using System.Runtime.Serialization.Formatters.Binary;
using System.Security;
using System.Text.RegularExpressions;
using System.Windows.Markup;
using System.Xml;
using Microsoft.Data.SqlClient;

class Injection
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        new SqlCommand("select " + q); // match: SqliSink
        int.Parse(q); // match: SqliSanitizer
        Console.WriteLine(context.Request.Method); // no-match: SqliSink SqliSanitizer

        Process.Start(new ProcessStartInfo { FileName = q }); // match: CommandInjectionSink
        int.Parse(q); // match: CommandInjectionSanitizer
        Console.WriteLine(context.Request.Method); // no-match: CommandInjectionSink CommandInjectionSanitizer

        File.Delete(q); // match: PtSink
        Path.GetFileName(q); // match: PtSanitizer
        Console.WriteLine(context.Request.Method); // no-match: PtSink PtSanitizer

        context.Response.WriteAsync(q); // match: XssSink
        WebUtility.HtmlEncode(q); // match: XssSanitizer
        Console.WriteLine(context.Request.Method); // no-match: XssSink XssSanitizer

        context.Response.Redirect(q); // match: OpenRedirectSink
        Uri.EscapeDataString(q); // match: OpenRedirectSanitizer
        Console.WriteLine(context.Request.Method); // no-match: OpenRedirectSink OpenRedirectSanitizer

        new HttpClient().GetAsync(q); // match: SsrfSink
        Uri.EscapeDataString(q); // match: SsrfSanitizer
        Console.WriteLine(context.Request.Method); // no-match: SsrfSink SsrfSanitizer

        new DirectorySearcher($"(cn={q})"); // match: LdapInjectionSink
        int.Parse(q); // match: LdapInjectionSanitizer
        Console.WriteLine(context.Request.Method); // no-match: LdapInjectionSink LdapInjectionSanitizer

        new XmlDocument().SelectNodes(q); // match: XPathInjectionSink
        int.Parse(q); // match: XPathInjectionSanitizer
        Console.WriteLine(context.Request.Method); // no-match: XPathInjectionSink XPathInjectionSanitizer

        new XmlDocument().InnerXml = q; // match: XmlInjectionSink
        SecurityElement.Escape(q); // match: XmlInjectionSanitizer
        Console.WriteLine(context.Request.Method); // no-match: XmlInjectionSink XmlInjectionSanitizer

        new XmlDocument { XmlResolver = new XmlUrlResolver() }.LoadXml(q); // match: XxeSink
        int.Parse(q); // match: XxeSanitizer
        Console.WriteLine(context.Request.Method); // no-match: XxeSink XxeSanitizer

        new Regex(q); // match: RedosSink
        Regex.Escape(q); // match: RedosSanitizer
        Console.WriteLine(context.Request.Method); // no-match: RedosSink RedosSanitizer

        log.LogInformation(q); // match: LogsForgingSink
        q.Replace(Environment.NewLine, ""); // match: LogsForgingSanitizer
        Console.WriteLine(context.Request.Method); // no-match: LogsForgingSink LogsForgingSanitizer

        Type.GetType(q); // match: ReflectionSink
        int.Parse(q); // match: ReflectionSanitizer
        Console.WriteLine(context.Request.Method); // no-match: ReflectionSink ReflectionSanitizer

        new BinaryFormatter().Deserialize(context.Request.Body); // match: DeserializationSink
        int.Parse(q); // match: DeserializationSanitizer
        Console.WriteLine(context.Request.Method); // no-match: DeserializationSink DeserializationSanitizer

        XamlReader.Parse(q); // match: XamlInjectionSink
        SecurityElement.Escape(q); // match: XamlInjectionSanitizer
        Console.WriteLine(context.Request.Method); // no-match: XamlInjectionSink XamlInjectionSanitizer
    }
}
