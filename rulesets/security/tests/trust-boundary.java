import jakarta.servlet.http.HttpServletRequest;

class Example {
    void bad1(HttpServletRequest request) throws Exception {
        // ruleid: trust-boundary
        request.getSession().setAttribute("user", request.getParameter("q"));
    }

    void good1(HttpServletRequest request) throws Exception {
        // ok: trust-boundary
        request.getSession().setAttribute("user", String.valueOf(Integer.parseInt(request.getParameter("q"))));
    }
}
