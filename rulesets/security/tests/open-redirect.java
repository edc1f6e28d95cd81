import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLEncoder;
import org.springframework.web.bind.annotation.GetMapping;

class Example {
    void bad1(HttpServletRequest request, HttpServletResponse response) throws Exception {
        // ruleid: open-redirect
        response.sendRedirect(request.getParameter("q"));
    }

    void good1(HttpServletRequest request, HttpServletResponse response) throws Exception {
        // ok: open-redirect
        response.sendRedirect("/find?q=" + URLEncoder.encode(request.getParameter("q"), "UTF-8"));
    }

    void bad2(HttpServletRequest request, HttpServletResponse response) throws Exception {
        // ruleid: open-redirect
        response.setHeader("Location", request.getParameter("q"));
        // ruleid: open-redirect
        response.setHeader("location", request.getParameter("q"));
    }

    void good2(HttpServletRequest request, HttpServletResponse response) throws Exception {
        // ok: open-redirect
        response.setHeader("ETag", request.getParameter("q"));
    }

    @GetMapping("/leave")
    String leave(String next) {
        // ruleid: open-redirect
        return "redirect:" + next;
    }
}
