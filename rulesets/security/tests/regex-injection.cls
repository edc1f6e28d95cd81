public class Example {
    @AuraEnabled
    public static void bad1(String text) {
        // ruleid: regex-injection
        Pattern.compile(text);
    }

    @AuraEnabled
    public static void good1(String text) {
        // ok: regex-injection
        Pattern.compile(Pattern.quote(text));
    }
}
