void find(PGconn *database) {
    char query[128], *name = getenv("QUERY_STRING");
    snprintf(query, sizeof query, "select * from users where name = '%s'", name);
    PQexec(database, query); // ruleid: sql-injection
    snprintf(query, sizeof query, "select * from users where name = %s", PQescapeLiteral(database, name, 9));
    PQexec(database, query); // ok: sql-injection
}
