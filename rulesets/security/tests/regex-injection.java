import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;

class Example {
    void bad1(HttpServletRequest request) throws Exception {
        // ruleid: regex-injection
        Pattern.compile(request.getParameter("q"));
    }

    void good1(HttpServletRequest request) throws Exception {
        // ok: regex-injection
        Pattern.compile(Pattern.quote(request.getParameter("q")));
    }
}
