public class Example {
    @AuraEnabled
    public static void bad1(String text) {
        // ruleid: hard-coded-secret
        Crypto.encryptWithManagedIV('AES128', Blob.valueOf('sixteen-byte-key'), Blob.valueOf(text));
    }

    @AuraEnabled
    public static void good1(String text) {
        // ok: hard-coded-secret
        Crypto.encryptWithManagedIV('AES128', Crypto.generateAesKey(128), Blob.valueOf('some-plain-text'));
    }
}
