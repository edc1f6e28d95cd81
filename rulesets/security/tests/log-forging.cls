public class Example {
    @AuraEnabled
    public static void bad1(String text) {
        // ruleid: log-forging
        System.debug(LoggingLevel.INFO, text);
    }

    @AuraEnabled
    public static void good1(String text) {
        // ok: log-forging
        System.debug(JSON.serialize(text));
    }
}
