package shop;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;

/** Downloads and prints invoices. */
public class InvoiceServlet extends HttpServlet {
    private static final String FOLDER = "/srv/shop/invoices/";

    private static String pathOf(String name) {
        return FOLDER + name;
    }

    /** Flawed: a name such as ../../secrets leaves the folder. */
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = pathOf(request.getParameter("name"));
        try (InputStream invoice = new FileInputStream(path)) {
            invoice.transferTo(response.getOutputStream());
        }
    }

    /** Safe: the same helper, called with a constant. */
    void sendTerms(HttpServletResponse response) throws IOException {
        try (InputStream terms = new FileInputStream(pathOf("terms.pdf"))) {
            terms.transferTo(response.getOutputStream());
        }
    }

    /** Flawed: the caller writes part of the command. */
    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String printer = request.getHeader("X-Printer");
        Runtime.getRuntime().exec("lp -d " + printer + " " + pathOf("latest.pdf"));
    }

    /** Safe: the caller only chooses between two constants. */
    @Override
    protected void doPut(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String printer = request.getHeader("X-Printer");
        printer = "office".equals(printer) ? "office" : "warehouse";
        Runtime.getRuntime().exec("lp -d " + printer + " " + pathOf("latest.pdf"));
    }
}
