using System.Diagnostics;

class CommandInjection
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: command-injection
        Process.Start(new ProcessStartInfo { FileName = q });
        // ok: command-injection
        Process.Start(new ProcessStartInfo { FileName = "ls" });
    }
}
