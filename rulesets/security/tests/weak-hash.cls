public class Example {
    @AuraEnabled
    public static void bad1(String text) {
        // ruleid: weak-hash
        Crypto.generateDigest('MD5', Blob.valueOf(text));
    }

    @AuraEnabled
    public static void good1(String text) {
        // ok: weak-hash
        Crypto.generateDigest('SHA-256', Blob.valueOf(text));
    }
}
