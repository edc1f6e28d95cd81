import jakarta.servlet.http.HttpServletRequest;
import javax.naming.directory.DirContext;
import org.springframework.ldap.support.LdapEncoder;

class Example {
    void bad1(HttpServletRequest request, DirContext directory) throws Exception {
        // ruleid: ldap-injection
        directory.search("ou=people", "(uid=" + request.getParameter("q") + ")", null);
    }

    void good1(HttpServletRequest request, DirContext directory) throws Exception {
        // ok: ldap-injection
        directory.search("ou=people", "(uid=" + LdapEncoder.filterEncode(request.getParameter("q")) + ")", null);
    }
}
