public class QueryBuilder {
    public static void run(String name) {
        Database.query('SELECT Id FROM Account WHERE Name = \'' + name + '\''); // @hit soql
    }
}
