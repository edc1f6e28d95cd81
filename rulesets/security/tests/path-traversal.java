import jakarta.servlet.http.HttpServletRequest;
import java.io.FileInputStream;
import org.apache.commons.io.FilenameUtils;

class Example {
    void bad1(HttpServletRequest request) throws Exception {
        // ruleid: path-traversal
        new FileInputStream("/srv/" + request.getParameter("q"));
    }

    void good1(HttpServletRequest request) throws Exception {
        // ok: path-traversal
        new FileInputStream("/srv/" + FilenameUtils.getName(request.getParameter("q")));
    }
}
