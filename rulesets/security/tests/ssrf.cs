class Ssrf
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: ssrf
        new HttpClient().GetAsync(q);
        // ok: ssrf
        new HttpClient().PostAsync("https://example.org/", new StringContent(q));
    }

    void OtherClients(HttpRequest request, System.Net.WebClient client, System.Net.Sockets.Socket socket)
    {
        string q = request.Query["q"];
        // ruleid: ssrf
        client.DownloadDataTaskAsync(q);
        // ok: ssrf
        client.UploadStringTaskAsync("https://example.org/", q);
        // ruleid: ssrf
        socket.Connect(q, 80);
    }
}
