import java.security.MessageDigest;

class Example {
    void bad1() throws Exception {
        // ruleid: weak-hash
        MessageDigest.getInstance("MD5");
    }

    void good1() throws Exception {
        // ok: weak-hash
        MessageDigest.getInstance("SHA-256");
    }
}
