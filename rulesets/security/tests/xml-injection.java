import jakarta.servlet.http.HttpServletRequest;
import javax.xml.stream.XMLStreamWriter;
import org.owasp.encoder.Encode;

class Example {
    void bad1(HttpServletRequest request, XMLStreamWriter xml) throws Exception {
        // ruleid: xml-injection
        xml.writeDTD(request.getParameter("q"));
    }

    void good1(HttpServletRequest request, XMLStreamWriter xml) throws Exception {
        // ok: xml-injection
        xml.writeDTD(Encode.forXml(request.getParameter("q")));
    }
}
