import com.mongodb.client.model.Filters;
import jakarta.mail.Message;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.FileInputStream;
import java.net.URL;
import java.net.URLEncoder;
import java.sql.Connection;
import java.util.regex.Pattern;
import javax.naming.InitialContext;
import javax.naming.directory.DirContext;
import javax.script.ScriptEngine;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.stream.XMLStreamWriter;
import javax.xml.xpath.XPath;
import org.apache.commons.io.FilenameUtils;
import org.apache.velocity.app.Velocity;
import org.owasp.encoder.Encode;
import org.owasp.esapi.ESAPI;
import org.slf4j.Logger;
import org.springframework.ldap.support.LdapEncoder;
import org.springframework.web.util.HtmlUtils;

class Example {
    void sqli(Connection db, String text) throws Exception {
        db.prepareStatement("select * from t where a = " + text); // match: SqliSink AnySink
        String safe = String.valueOf(Integer.parseInt(text)); // match: SqliSanitizer
        text.trim(); // no-match: SqliSink SqliSanitizer AnySink
    }

    void noSqli(String text) throws Exception {
        Filters.where("this.a == " + text); // match: NoSqliSink
        String safe = String.valueOf(Integer.parseInt(text)); // match: NoSqliSanitizer
        text.trim(); // no-match: NoSqliSink NoSqliSanitizer
    }

    void commandInjection(String text) throws Exception {
        Runtime.getRuntime().exec("ls " + text); // match: CommandInjectionSink
        String safe = String.valueOf(Integer.parseInt(text)); // match: CommandInjectionSanitizer
        text.trim(); // no-match: CommandInjectionSink CommandInjectionSanitizer
    }

    void codeInjection(ScriptEngine engine, String text) throws Exception {
        engine.eval(text); // match: CodeInjectionSink
        String safe = String.valueOf(Integer.parseInt(text)); // match: CodeInjectionSanitizer
        text.trim(); // no-match: CodeInjectionSink CodeInjectionSanitizer
    }

    void pt(String text) throws Exception {
        new FileInputStream("/srv/" + text); // match: PtSink
        String safe = FilenameUtils.getName(text); // match: PtSanitizer
        text.trim(); // no-match: PtSink PtSanitizer
    }

    void fileInclusion(HttpServletRequest request, String text) throws Exception {
        request.getRequestDispatcher(text); // match: FileInclusionSink
        String safe = FilenameUtils.getName(text); // match: FileInclusionSanitizer
        text.trim(); // no-match: FileInclusionSink FileInclusionSanitizer
    }

    void xss(HttpServletResponse response, String text) throws Exception {
        response.getWriter().println(text); // match: XssSink
        String safe = Encode.forHtml(text); // match: XssSanitizer
        text.trim(); // no-match: XssSink XssSanitizer
    }

    void openRedirect(HttpServletResponse response, String text) throws Exception {
        response.sendRedirect(text); // match: OpenRedirectSink
        String safe = "/find?q=" + URLEncoder.encode(text, "UTF-8"); // match: OpenRedirectSanitizer
        text.trim(); // no-match: OpenRedirectSink OpenRedirectSanitizer
    }

    void ssrf(String text) throws Exception {
        new URL(text).openStream(); // match: SsrfSink
        String safe = "https://example.com/?q=" + URLEncoder.encode(text, "UTF-8"); // match: SsrfSanitizer
        text.trim(); // no-match: SsrfSink SsrfSanitizer
    }

    void ssti(String text) throws Exception {
        Velocity.evaluate(null, null, "page", text); // match: SstiSink
        String safe = String.valueOf(Integer.parseInt(text)); // match: SstiSanitizer
        text.trim(); // no-match: SstiSink SstiSanitizer
    }

    void xxe(String text) throws Exception {
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(text); // match: XxeSink
        String safe = String.valueOf(Integer.parseInt(text)); // match: XxeSanitizer
        text.trim(); // no-match: XxeSink XxeSanitizer
    }

    void xmlInjection(XMLStreamWriter xml, String text) throws Exception {
        xml.writeDTD(text); // match: XmlInjectionSink
        String safe = Encode.forXml(text); // match: XmlInjectionSanitizer
        text.trim(); // no-match: XmlInjectionSink XmlInjectionSanitizer
    }

    void xPathInjection(XPath xpath, String text) throws Exception {
        xpath.compile("//a[@b=" + text + "]"); // match: XPathInjectionSink
        String safe = ESAPI.encoder().encodeForXPath(text); // match: XPathInjectionSanitizer
        text.trim(); // no-match: XPathInjectionSink XPathInjectionSanitizer
    }

    void ldapInjection(DirContext directory, String text) throws Exception {
        directory.search("ou=people", "(uid=" + text + ")", null); // match: LdapInjectionSink
        String safe = LdapEncoder.filterEncode(text); // match: LdapInjectionSanitizer
        text.trim(); // no-match: LdapInjectionSink LdapInjectionSanitizer
    }

    void jndiInjection(String text) throws Exception {
        new InitialContext().lookup(text); // match: JndiInjectionSink
        String safe = String.valueOf(Integer.parseInt(text)); // match: JndiInjectionSanitizer
        text.trim(); // no-match: JndiInjectionSink JndiInjectionSanitizer
    }

    void deserialization(String text) throws Exception {
        new org.yaml.snakeyaml.Yaml().load(text); // match: DeserializationSink
        String safe = String.valueOf(Integer.parseInt(text)); // match: DeserializationSanitizer
        text.trim(); // no-match: DeserializationSink DeserializationSanitizer
    }

    void reflection(String text) throws Exception {
        Class.forName(text); // match: ReflectionSink
        String safe = String.valueOf(Integer.parseInt(text)); // match: ReflectionSanitizer
        text.trim(); // no-match: ReflectionSink ReflectionSanitizer
    }

    void redos(String text) throws Exception {
        Pattern.compile(text); // match: RedosSink
        String safe = Pattern.quote(text); // match: RedosSanitizer
        text.trim(); // no-match: RedosSink RedosSanitizer
    }

    void logsForging(Logger log, String text) throws Exception {
        log.info("asked for {}", text); // match: LogsForgingSink
        String safe = text.replaceAll("[\r\n]", "_"); // match: LogsForgingSanitizer
        text.trim(); // no-match: LogsForgingSink LogsForgingSanitizer
    }

    void emailContentInjection(Message mail, String text) throws Exception {
        mail.setContent(text, "text/html"); // match: EmailContentInjectionSink
        String safe = HtmlUtils.htmlEscape(text); // match: EmailContentInjectionSanitizer
        text.trim(); // no-match: EmailContentInjectionSink EmailContentInjectionSanitizer
    }

    void trustBoundary(HttpServletRequest request, String text) throws Exception {
        request.getSession().setAttribute("user", text); // match: TrustBoundarySink
        String safe = String.valueOf(Integer.parseInt(text)); // match: TrustBoundarySanitizer
        text.trim(); // no-match: TrustBoundarySink TrustBoundarySanitizer
    }
}
