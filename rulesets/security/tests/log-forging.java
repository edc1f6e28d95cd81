import jakarta.servlet.http.HttpServletRequest;
import org.slf4j.Logger;

class Example {
    void bad1(HttpServletRequest request, Logger log) throws Exception {
        // ruleid: log-forging
        log.info("asked for {}", request.getParameter("q"));
    }

    void good1(HttpServletRequest request, Logger log) throws Exception {
        // ok: log-forging
        log.info("asked for {}", request.getParameter("q").replaceAll("[\r\n]", "_"));
    }
}
