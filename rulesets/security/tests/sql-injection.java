import jakarta.persistence.EntityManager;
import jakarta.servlet.http.HttpServletRequest;
import java.sql.Connection;
import org.owasp.encoder.Encode;

class Example {
    void bad1(HttpServletRequest request, Connection db) throws Exception {
        // ruleid: sql-injection
        db.prepareStatement("select * from t where a = " + request.getParameter("q"));
    }

    void good1(HttpServletRequest request, Connection db) throws Exception {
        // ok: sql-injection
        db.prepareStatement("select * from t where a = " + String.valueOf(Integer.parseInt(request.getParameter("q"))));
    }

    void bad2(HttpServletRequest request, EntityManager entities) throws Exception {
        // ruleid: sql-injection
        entities.createQuery("from T where a = " + Encode.forHtml(request.getParameter("q")));
    }

    void good2(HttpServletRequest request, Connection db) throws Exception {
        // ok: sql-injection
        db.prepareStatement("select * from t where a = ?").setString(1, request.getParameter("q"));
    }

    void good3(HttpServletRequest request, Connection db) throws Exception {
        String column = request.getParameter("q");
        if (!column.matches("[a-z]+")) return;
        // ok: sql-injection
        db.prepareStatement("select * from t order by " + column);
    }
}
