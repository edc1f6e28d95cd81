public class Example {
    @AuraEnabled
    public static void bad1(String text) {
        // ruleid: unsafe-reflection
        Type.forName(text).newInstance();
    }

    @AuraEnabled
    public static void good1(String text) {
        // ok: unsafe-reflection
        Type.forName('Billing').newInstance();
    }
}
