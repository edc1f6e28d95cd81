import javax.crypto.Cipher;

class Example {
    void bad1() throws Exception {
        // ruleid: weak-cipher
        Cipher.getInstance("DES/CBC/PKCS5Padding");
    }

    void bad2() throws Exception {
        // ruleid: weak-cipher
        Cipher.getInstance("AES");
    }

    void good1() throws Exception {
        // ok: weak-cipher
        Cipher.getInstance("AES/GCM/NoPadding");
    }
}
