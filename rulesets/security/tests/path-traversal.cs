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
}
