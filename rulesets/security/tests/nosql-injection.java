import com.mongodb.client.model.Filters;
import jakarta.servlet.http.HttpServletRequest;

class Example {
    void bad1(HttpServletRequest request) throws Exception {
        // ruleid: nosql-injection
        Filters.where("this.a == " + request.getParameter("q"));
    }

    void good1(HttpServletRequest request) throws Exception {
        // ok: nosql-injection
        Filters.where("this.a == " + String.valueOf(Integer.parseInt(request.getParameter("q"))));
    }
}
