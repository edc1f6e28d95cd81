import jakarta.servlet.http.HttpServletRequest;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;

class Example {
    void bad1(HttpServletRequest request) throws Exception {
        // ruleid: unsafe-deserialization
        new org.yaml.snakeyaml.Yaml().load(request.getParameter("q"));
    }

    void good1(HttpServletRequest request) throws Exception {
        // ok: unsafe-deserialization
        new org.yaml.snakeyaml.Yaml().load(String.valueOf(Integer.parseInt(request.getParameter("q"))));
    }

    void bad2(HttpServletRequest request) throws Exception {
        byte[] bytes = java.util.Base64.getDecoder().decode(request.getParameter("q"));
        try (ObjectInputStream in = new ObjectInputStream(new java.io.ByteArrayInputStream(bytes))) {
            // ruleid: unsafe-deserialization
            in.readObject();
        }
    }

    void bad3(HttpServletRequest request) throws Exception {
        ObjectInputStream in = new ObjectInputStream(request.getInputStream());
        // ruleid: unsafe-deserialization
        in.readObject();
    }

    void good2(HttpServletRequest request) throws Exception {
        ObjectInputStream in = new ObjectInputStream(request.getInputStream());
        in.setObjectInputFilter(ObjectInputFilter.Config.createFilter("shop.*;!*"));
        // ok: unsafe-deserialization
        in.readObject();
    }
}
