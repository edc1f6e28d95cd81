public class Example {
    @AuraEnabled
    public static void bad1(String text) {
        // ruleid: sosl-injection
        Search.query('FIND \'' + text + '\' RETURNING Account');
    }

    @AuraEnabled
    public static void bad2(String text) {
        // ruleid: sosl-injection
        Search.find('FIND \'a\' RETURNING ' + text);
    }

    @AuraEnabled
    public static void good1(String text) {
        // ok: sosl-injection
        Search.query('FIND \'' + String.escapeSingleQuotes(text) + '\' RETURNING Account');
    }

    @AuraEnabled
    public static void good2(String text) {
        // ok: sosl-injection
        List<List<SObject>> found = [FIND :text RETURNING Account];
    }
}
