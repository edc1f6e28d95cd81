package shop.store;

import java.sql.Connection;

public class SqlStore implements Store {
    private static final String PREFIX = "select * from items where name = ";
    private Connection connection;

    public void find(String name) throws Exception {
        connection.createStatement().executeQuery(PREFIX + name); // @hit sql
        connection.prepareStatement(PREFIX + "?").setString(1, name);
    }
}
