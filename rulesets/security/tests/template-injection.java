import jakarta.servlet.http.HttpServletRequest;
import org.apache.velocity.app.Velocity;

class Example {
    void bad1(HttpServletRequest request) throws Exception {
        // ruleid: template-injection
        Velocity.evaluate(null, null, "page", request.getParameter("q"));
    }

    void good1(HttpServletRequest request) throws Exception {
        // ok: template-injection
        Velocity.evaluate(null, null, "page", String.valueOf(Integer.parseInt(request.getParameter("q"))));
    }
}
