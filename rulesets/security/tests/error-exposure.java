import jakarta.servlet.http.HttpServletResponse;

class Example {
    void bad1(HttpServletResponse response, Exception error) throws Exception {
        // ruleid: error-exposure
        error.printStackTrace(response.getWriter());
    }

    void good1(HttpServletResponse response) throws Exception {
        // ok: error-exposure
        response.sendError(500, "Try again later");
    }
}
