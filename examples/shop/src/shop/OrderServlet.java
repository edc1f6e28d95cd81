package shop;

import java.io.IOException;
import java.sql.SQLException;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Counts and cancels a customer's orders. */
public class OrderServlet extends HttpServlet {
    private final Orders orders;

    public OrderServlet(Orders orders) {
        this.orders = orders;
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String customer = request.getParameter("customer");
        try {
            response.getWriter().println(orders.countFor(customer.trim()));
        } catch (SQLException e) {
            response.sendError(500);
        }
    }

    @Override
    protected void doDelete(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String customer = request.getParameter("customer");
        int number = Integer.parseInt(request.getParameter("number"));
        try {
            orders.cancel(customer, number);
        } catch (SQLException e) {
            response.sendError(500);
        }
    }
}
