public class Example {
    @AuraEnabled
    public static void bad1(String text) {
        // ruleid: error-exposure
        throw new AuraHandledException(new DmlException().getStackTraceString());
    }

    @AuraEnabled
    public static void good1(String text) {
        // ok: error-exposure
        throw new AuraHandledException('The record was not saved');
    }
}
