using Microsoft.Data.SqlClient;

class Sources
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        _ = context.Request.Query["a"]; // match: SourceHttpParam
        _ = context.Request.Method; // no-match: SourceHttpParam
        _ = context.Request.Headers["a"]; // match: SourceHttpHeader
        _ = context.Request.Method; // no-match: SourceHttpHeader
        _ = context.Request.Body; // match: SourceHttpBody
        _ = context.Request.Method; // no-match: SourceHttpBody
        _ = context.Request.Cookies["a"]; // match: SourceCookie
        _ = context.Request.Method; // no-match: SourceCookie
        _ = context.Request.Form["a"]; // match: SourceWebForm
        _ = context.Request.Method; // no-match: SourceWebForm
        _ = context.Request.Path; // match: SourceRequestUrl
        _ = context.Request.Method; // no-match: SourceRequestUrl
        _ = Console.ReadLine(); // match: SourceStdin
        _ = context.Request.Method; // no-match: SourceStdin
        _ = Environment.GetEnvironmentVariable("A"); // match: SourceEnvironmentVariable
        _ = context.Request.Method; // no-match: SourceEnvironmentVariable
        _ = Environment.GetCommandLineArgs(); // match: SourceCLI
        _ = context.Request.Method; // no-match: SourceCLI
        _ = new StreamReader("a.txt"); // match: SourceFile
        _ = context.Request.Method; // no-match: SourceFile
        _ = new SqlCommand().ExecuteReader(); // match: SourceDatabase
        _ = context.Request.Method; // no-match: SourceDatabase
        _ = new HttpClient().GetAsync(q); // match: SourceNetworkRequest
        _ = context.Request.Method; // no-match: SourceNetworkRequest
    }
}
