import jakarta.servlet.http.HttpServletRequest;
import org.apache.commons.io.FilenameUtils;

class Example {
    void bad1(HttpServletRequest request) throws Exception {
        // ruleid: file-inclusion
        request.getRequestDispatcher(request.getParameter("q"));
    }

    void good1(HttpServletRequest request) throws Exception {
        // ok: file-inclusion
        request.getRequestDispatcher(FilenameUtils.getName(request.getParameter("q")));
    }
}
