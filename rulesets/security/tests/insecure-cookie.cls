public class Example {
    @AuraEnabled
    public static void bad1(String text) {
        // ruleid: insecure-cookie
        Cookie theme = new Cookie('theme', 'dark', null, -1, false);
    }

    @AuraEnabled
    public static void good1(String text) {
        // ok: insecure-cookie
        Cookie theme = new Cookie('theme', 'dark', null, -1, true);
    }
}
