import org.apache.commons.codec.digest.DigestUtils;
import org.slf4j.Logger;

class Example {
    void bad1(Logger log, String password) throws Exception {
        // ruleid: secret-in-log
        log.info("login with {}", password);
    }

    void good1(Logger log, String password) throws Exception {
        // ok: secret-in-log
        log.info("login with {}", DigestUtils.sha256Hex(password));
    }
}
