public class Example {
    @AuraEnabled
    public static void bad1(String text) {
        // ruleid: secret-in-log
        System.debug(UserInfo.getSessionId());
    }

    @AuraEnabled
    public static void good1(String text) {
        // ok: secret-in-log
        System.debug(UserInfo.getUserId());
    }
}
