import jakarta.servlet.http.Cookie;
import org.apache.commons.codec.digest.DigestUtils;

class Example {
    void bad1(String password) throws Exception {
        // ruleid: secret-in-cookie
        new Cookie("login", password);
    }

    void good1(String password) throws Exception {
        // ok: secret-in-cookie
        new Cookie("login", DigestUtils.sha256Hex(password));
    }
}
