public class Example {
    @AuraEnabled
    public static void bad1(String text) {
        // ruleid: ssrf
        new HttpRequest().setEndpoint(text);
    }

    @AuraEnabled
    public static void good1(String text) {
        // ok: ssrf
        new HttpRequest().setEndpoint('callout:Billing/invoices/' + text);
    }
}
