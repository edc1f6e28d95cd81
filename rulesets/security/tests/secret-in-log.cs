using Microsoft.AspNetCore.Mvc;

class SecretInLog : Controller
{
    public void Handle(ILogger log, string user, string password)
    {
        // ruleid: secret-in-log
        log.LogInformation(password);
        // ok: secret-in-log
        log.LogInformation(user);
    }
}
