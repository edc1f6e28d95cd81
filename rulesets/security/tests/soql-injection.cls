public class Example {
    @AuraEnabled
    public static void bad1(String text) {
        // ruleid: soql-injection
        Database.query('SELECT Id FROM Account WHERE Name = \'' + text + '\'');
    }

    @AuraEnabled
    public static void bad2(String text) {
        // ruleid: soql-injection
        Database.countQuery('SELECT COUNT() FROM ' + text.escapeHtml4());
    }

    @AuraEnabled
    public static void good1(String text) {
        // ok: soql-injection
        Database.query('SELECT Id FROM Account WHERE Name = \'' + String.escapeSingleQuotes(text) + '\'');
    }

    @AuraEnabled
    public static void good2(String text) {
        // ok: soql-injection
        Database.query('SELECT Id FROM Account WHERE Name = :text');
    }

    @AuraEnabled
    public static void good3(String text) {
        // ok: soql-injection
        List<Account> found = [SELECT Id FROM Account WHERE Name = :text];
    }
}
