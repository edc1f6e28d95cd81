import jakarta.servlet.http.HttpServletRequest;
import javax.naming.InitialContext;

class Example {
    void bad1(HttpServletRequest request) throws Exception {
        // ruleid: jndi-injection
        new InitialContext().lookup(request.getParameter("q"));
    }

    void good1(HttpServletRequest request) throws Exception {
        // ok: jndi-injection
        new InitialContext().lookup(String.valueOf(Integer.parseInt(request.getParameter("q"))));
    }
}
