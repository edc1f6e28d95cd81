using System.Net;

class PathTraversal
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: path-traversal
        File.Delete(q);
        // ok: path-traversal
        File.Delete(Path.GetFileName(q));
    }

    void SecondOperands(HttpRequest request, WebClient client)
    {
        string q = request.Query["q"];
        // ruleid: path-traversal
        Directory.Move("drafts", q);
        // ruleid: path-traversal
        File.CreateSymbolicLink("latest", q);
        // ruleid: path-traversal
        client.UploadFile("https://example.org/", "PUT", q);
        // ok: path-traversal
        File.AppendAllLinesAsync("notes", new[] { q });
    }
}
