import jakarta.servlet.http.HttpServletRequest;
import javax.xml.xpath.XPath;
import org.owasp.esapi.ESAPI;

class Example {
    void bad1(HttpServletRequest request, XPath xpath) throws Exception {
        // ruleid: xpath-injection
        xpath.compile("//a[@b=" + request.getParameter("q") + "]");
    }

    void good1(HttpServletRequest request, XPath xpath) throws Exception {
        // ok: xpath-injection
        xpath.compile("//a[@b=" + ESAPI.encoder().encodeForXPath(request.getParameter("q")) + "]");
    }
}
