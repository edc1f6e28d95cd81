using System.Net.Mail;
using Microsoft.AspNetCore.Mvc;

class EmailInjection : Controller
{
    public void Handle(string q)
    {
        // ruleid: email-injection
        new MailMessage { Body = q };
        // ok: email-injection
        new MailMessage { Body = "Thanks" };
    }
}
