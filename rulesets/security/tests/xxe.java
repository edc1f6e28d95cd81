import jakarta.servlet.http.HttpServletRequest;
import javax.xml.parsers.DocumentBuilderFactory;

class Example {
    void bad1(HttpServletRequest request) throws Exception {
        // ruleid: xxe
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(request.getParameter("q"));
    }

    void good1(HttpServletRequest request) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        // ok: xxe
        factory.newDocumentBuilder().parse(request.getInputStream());
    }

    void good2(HttpServletRequest request) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setAttribute(javax.xml.XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // ok: xxe
        factory.newDocumentBuilder().parse(request.getInputStream());
    }
}
