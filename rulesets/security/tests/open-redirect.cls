public class Example {
    @AuraEnabled
    public static void bad1(String text) {
        // ruleid: open-redirect
        PageReference next = new PageReference(text);
    }

    @AuraEnabled
    public static void good1(String text) {
        // ok: open-redirect
        PageReference next = new PageReference('/apex/Search?term=' + text);
    }
}
