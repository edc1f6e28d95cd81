package shop;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** The orders table. */
public class Orders {
    private final Connection database;

    public Orders(Connection database) {
        this.database = database;
    }

    /** Flawed: the customer's name becomes part of the query. */
    public int countFor(String customer) throws SQLException {
        StringBuilder query = new StringBuilder("select count(*) from orders");
        query.append(" where customer = '").append(customer).append("'");
        try (Statement statement = database.createStatement()) {
            ResultSet rows = statement.executeQuery(query.toString());
            return rows.next() ? rows.getInt(1) : 0;
        }
    }

    /** Safe: the name is a bound parameter, and a number cannot change the query. */
    public void cancel(String customer, int number) throws SQLException {
        String query = "delete from orders where customer = ? and number = " + number;
        try (PreparedStatement statement = database.prepareStatement(query)) {
            statement.setString(1, customer);
            statement.executeUpdate();
        }
    }
}
