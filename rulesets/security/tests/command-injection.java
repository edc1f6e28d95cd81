import jakarta.servlet.http.HttpServletRequest;

class Example {
    void bad1(HttpServletRequest request) throws Exception {
        // ruleid: command-injection
        Runtime.getRuntime().exec("ls " + request.getParameter("q"));
    }

    void good1(HttpServletRequest request) throws Exception {
        // ok: command-injection
        Runtime.getRuntime().exec("ls " + String.valueOf(Integer.parseInt(request.getParameter("q"))));
    }
}
