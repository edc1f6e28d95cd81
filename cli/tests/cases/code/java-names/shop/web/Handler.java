// @check sql: cwe 89
// @check shell: cwe 78
// @check path: cwe 22
// @check base: query CallExpression<"shop.store.Store.find">
// @check resolved: query CallExpression<"java.lang.System.out.println">
// @check typed: query CallExpression<"java.io.PrintStream.println">
package shop.web;

import java.io.*;
import javax.servlet.http.*;
import shop.store.*;

public class Handler extends HttpServlet {
    private final SqlStore store = new SqlStore();

    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getHeader("name");
        store.find(name); // @hit base
        System.out.println(name); // @hit resolved typed
        System.err.println(name); // @hit typed
        Runtime.getRuntime().exec(new String[] {"sh", "-c", name}); // @hit shell
        File file = new File("/pages", name);
        new FileReader(file); // @hit path
        new FileReader(file.getName());
    }
}
