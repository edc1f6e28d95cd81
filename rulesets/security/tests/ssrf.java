import jakarta.servlet.http.HttpServletRequest;
import java.net.URL;
import java.net.URLEncoder;

class Example {
    void bad1(HttpServletRequest request) throws Exception {
        // ruleid: ssrf
        new URL(request.getParameter("q")).openStream();
    }

    void good1(HttpServletRequest request) throws Exception {
        // ok: ssrf
        new URL("https://example.com/?q=" + URLEncoder.encode(request.getParameter("q"), "UTF-8")).openStream();
    }
}
