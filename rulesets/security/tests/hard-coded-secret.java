import java.sql.DriverManager;

class Example {
    void bad1() throws Exception {
        // ruleid: hard-coded-secret
        DriverManager.getConnection("jdbc:h2:mem:", "shop", "opensesame");
    }

    void good1() throws Exception {
        // ok: hard-coded-secret
        DriverManager.getConnection("jdbc:h2:mem:", "shop", System.getenv("DB"));
    }
}
