import jakarta.servlet.http.HttpServletRequest;

class Example {
    void bad1(HttpServletRequest request) throws Exception {
        // ruleid: unsafe-reflection
        Class.forName(request.getParameter("q"));
    }

    void good1(HttpServletRequest request) throws Exception {
        // ok: unsafe-reflection
        Class.forName(String.valueOf(Integer.parseInt(request.getParameter("q"))));
    }
}
