class LogForging
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: log-forging
        log.LogInformation(q);
        // ok: log-forging
        log.LogInformation(q.Replace("\n", ""));
    }
}
