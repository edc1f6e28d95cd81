import java.sql.Statement;

class Environment {
    void purge(Statement statement) throws Exception {
        // ruleid: sql-injection
        statement.executeUpdate("delete from " + System.getenv("TABLE"));
        // ok: sql-injection
        statement.executeUpdate("delete from orders where age > " + Integer.parseInt(System.getenv("DAYS")));
    }
}
