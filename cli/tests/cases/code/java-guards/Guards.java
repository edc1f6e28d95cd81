// @check sql: cwe 89
import java.sql.*;
import java.util.*;
import jakarta.servlet.http.*;

class Guards {
    static final Set<String> COLUMNS = Set.of("name", "price");
    Statement db;

    boolean isColumn(String text) { return text != null && COLUMNS.contains(text); }
    boolean isShort(String text) { return text.length() < 9; }
    void require(String text) { if (!COLUMNS.contains(text)) throw new IllegalArgumentException(); }

    void inPlace(HttpServletRequest request) throws SQLException {
        String column = request.getParameter("column");
        if (COLUMNS.contains(column)) db.execute("order by " + column);
        else db.execute("order by " + column); // @hit sql
        if ("name".equals(column) || column.equals("price")) db.execute("order by " + column);
        if (column.isEmpty() || !COLUMNS.contains(column)) return;
        db.execute("order by " + column);
    }

    void inHelpers(HttpServletRequest request) throws SQLException {
        String column = request.getParameter("column");
        if (isColumn(column)) db.execute("order by " + column);
        if (!isColumn(column)) db.execute("order by " + column); // @hit sql
        if (isShort(column)) db.execute("order by " + column); // @hit sql
        require(column);
        db.execute("order by " + column);
    }

    void inVariables(HttpServletRequest request) throws SQLException {
        String column = request.getParameter("column");
        boolean known = COLUMNS.contains(column);
        if (known) db.execute("order by " + column);
        column = request.getParameter("other");
        if (known) db.execute("order by " + column); // @hit sql
    }

    void amongTheClientsOwn(HttpServletRequest request) throws SQLException {
        String column = request.getParameter("column");
        if (request.getParameterMap().containsKey(column)) db.execute("order by " + column); // @hit sql
    }

    void numbers(HttpServletRequest request) throws SQLException {
        String text = request.getParameter("limit");
        long limit = outside.Numbers.read(text);
        db.execute("limit " + limit + " offset " + Integer.valueOf(text) + text.length());
    }
}
