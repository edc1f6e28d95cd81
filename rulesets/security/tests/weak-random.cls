public class Example {
    @AuraEnabled
    public static void bad1(String text) {
        // ruleid: weak-random
        String token = String.valueOf(Math.random());
    }

    @AuraEnabled
    public static void good1(String text) {
        // ok: weak-random
        String token = String.valueOf(Crypto.getRandomLong());
    }
}
