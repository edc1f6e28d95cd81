import jakarta.servlet.http.HttpServletRequest;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.stream.XMLInputFactory;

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

    void good3(HttpServletRequest request) throws Exception {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // ok: xxe
        factory.createXMLStreamReader(request.getReader());
    }

    void bad2(HttpServletRequest request, String text) throws Exception {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        if (text.isEmpty()) factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // ruleid: xxe
        factory.createXMLStreamReader(request.getReader());
    }
}
