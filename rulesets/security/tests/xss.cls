public class Example {
    @AuraEnabled
    public static void bad1(String text) {
        // ruleid: xss
        new Account().addError(text, false);
    }

    @AuraEnabled
    public static void good1(String text) {
        // ok: xss
        new Account().addError(text, true);
    }

    @AuraEnabled
    public static void good2(String text) {
        // ok: xss
        new Account().addError(text.escapeHtml4(), false);
    }
}
