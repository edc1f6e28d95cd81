using Dapper;
using Microsoft.Data.SqlClient;
using Npgsql;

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

    async Task FromDataSource(HttpRequest request)
    {
        string q = request.Query["q"];
        await using var source = NpgsqlDataSource.Create("");
        await using var connection = await source.OpenConnectionAsync();
        // ruleid: sql-injection
        source.CreateCommand(q);
        // ruleid: sql-injection
        await connection.QueryAsync(q);
        // ok: sql-injection
        await connection.QueryAsync("select @q", new { q });
        // ok: sql-injection
        await connection.QueryAsync(new CommandDefinition("select @q", new { q }));
        // ruleid: sql-injection
        new CommandDefinition(q);
        // ruleid: sql-injection
        new NpgsqlBatchCommand(q);
        // ruleid: sql-injection
        connection.BeginTextExport(q);
    }
}
