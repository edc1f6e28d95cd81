import jakarta.mail.Message;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.util.HtmlUtils;

class Example {
    void bad1(HttpServletRequest request, Message mail) throws Exception {
        // ruleid: email-injection
        mail.setContent(request.getParameter("q"), "text/html");
    }

    void good1(HttpServletRequest request, Message mail) throws Exception {
        // ok: email-injection
        mail.setContent(HtmlUtils.htmlEscape(request.getParameter("q")), "text/html");
    }
}
