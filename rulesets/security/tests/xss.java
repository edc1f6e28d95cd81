import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.PrintWriter;
import org.owasp.encoder.Encode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;

class Example {
    void bad1(HttpServletRequest request, HttpServletResponse response) throws Exception {
        // ruleid: xss
        response.getWriter().println(request.getParameter("q"));
    }

    void good1(HttpServletRequest request, HttpServletResponse response) throws Exception {
        // ok: xss
        response.getWriter().println(Encode.forHtml(request.getParameter("q")));
    }

    void bad2(HttpServletRequest request, HttpServletResponse response) throws Exception {
        PrintWriter out = response.getWriter();
        // ruleid: xss
        out.write(request.getParameter("q"));
    }

    void good2(HttpServletRequest request, HttpServletResponse response) throws Exception {
        response.setContentType("application/json");
        PrintWriter out = response.getWriter();
        // ok: xss
        out.write(request.getParameter("q"));
    }

    void bad3(HttpServletRequest request) throws Exception {
        // ruleid: xss
        ResponseEntity.ok().contentType(MediaType.TEXT_HTML).body(request.getParameter("q"));
    }

    void good3(HttpServletRequest request) throws Exception {
        // ok: xss
        ResponseEntity.ok().body(request.getParameter("q"));
    }

    void good4(HttpServletRequest request, HttpServletResponse response) throws Exception {
        response.setContentType("text/plain");
        // ok: xss
        response.getWriter().print(request.getParameter("q"));
    }

    @GetMapping("/page")
    String page(String name) {
        // ruleid: xss
        return "<h1>" + name + "</h1>";
    }

    @GetMapping("/echo")
    String echo(String name) {
        // ok: xss
        return "Hello " + name;
    }
}
