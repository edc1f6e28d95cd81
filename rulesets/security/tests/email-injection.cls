public class Example {
    @AuraEnabled
    public static void bad1(String text) {
        // ruleid: email-injection
        new Messaging.SingleEmailMessage().setHtmlBody('<p>' + text);
    }

    @AuraEnabled
    public static void good1(String text) {
        // ok: email-injection
        new Messaging.SingleEmailMessage().setHtmlBody('<p>' + text.escapeHtml4());
    }
}
