class DisabledCertificateCheck
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: disabled-certificate-check
        new HttpClientHandler().ServerCertificateCustomValidationCallback = (a, b, c, d) => true;
        // ok: disabled-certificate-check
        new HttpClientHandler().ServerCertificateCustomValidationCallback = (a, b, c, errors) => errors == 0;
    }
}
