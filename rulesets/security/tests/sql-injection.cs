using Microsoft.Data.SqlClient;

class SqlInjection
{
    void Handle(HttpContext context, ILogger log)
    {
        string q = context.Request.Query["q"];
        // ruleid: sql-injection
        new SqlCommand("select " + q);
        // ok: sql-injection
        new SqlCommand("select " + int.Parse(q));
    }
}
