import jakarta.servlet.http.HttpServletRequest;
import javax.script.ScriptEngine;

class Example {
    void bad1(HttpServletRequest request, ScriptEngine engine) throws Exception {
        // ruleid: code-injection
        engine.eval(request.getParameter("q"));
    }

    void good1(HttpServletRequest request, ScriptEngine engine) throws Exception {
        // ok: code-injection
        engine.eval(String.valueOf(Integer.parseInt(request.getParameter("q"))));
    }
}
