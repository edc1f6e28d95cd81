using Npgsql;

class Connections
{
    void Left(NpgsqlDataSource source)
    {
        // ruleid: resource-leak
        var connection = source.OpenConnection();
        connection.ReloadTypes();
    }

    async Task Disposed(NpgsqlDataSource source)
    {
        // ok: resource-leak
        await using var connection = await source.OpenConnectionAsync();
        connection.ReloadTypes();
    }
}
