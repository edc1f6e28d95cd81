// @check soql: query Taint<PRED:UntrustedSource, PRED:SoqliSanitizer, PRED:SoqliSink>
// @check stored: query Taint<PRED:SourceDatabase, PRED:SoqliSanitizer, PRED:SoqliSink>
// @check dml: query Taint<PRED:UntrustedSource, PRED:None, CallExpression<"Database.upsert">>
public with sharing class Features {
    static final String PREFIX = 'SELECT Id FROM Account WHERE Name = ';
    enum Order { NEWEST, OLDEST }
    class QueryFault extends Exception {}

    @AuraEnabled(cacheable=true)
    public static void anyCase(String term) {
        DATABASE.Query(prefix + TERM); // @hit soql
        system.database.QUERY(Prefix + term); // @hit soql
        database.query(PREFIX + string.EscapeSingleQuotes(Term));
        Database.query(Echo(term)); // @hit soql
        Database.query(features.ECHO('a'));
        TERM = 'a';
        Database.query(term);
    }

    static String echo(String text) { return text; }

    @auraenabled
    public static void scalars(Id owner, Integer count, Date since, boolean open, String text) {
        Database.query(PREFIX + owner + count + since + open + Integer.valueOf(text) + (Id) text);
        Database.query(text?.trim() ?? 'a'); // @hit soql
        String query = PREFIX;
        query += text;
        Database.query(query); // @hit soql
    }

    @AuraEnabled
    public static void lists(List<Id> owners, Integer[] counts, List<String> names) {
        Database.query(String.join(owners, ',') + counts[0]);
        Database.query(String.join(names, ',')); // @hit soql
    }

    @RemoteAction
    global static void collections(String term) {
        List<String> parts = new List<String>{ 'a', term };
        Database.query(parts[0]);
        Database.query(parts.get(1)); // @hit soql
        Database.query(String.join(parts, ' AND ')); // @hit soql
        Map<String, String> named = new Map<String, String>{ 'safe' => 'a', 'given' => term };
        Database.query(named.get('safe'));
        Database.query(named.get('given')); // @hit soql
        for (String each : new Set<String>{ term }) {
            Database.query(each); // @hit soql
        }
        Set<String> allowed = new Set<String>{ 'Name', 'Phone' };
        if (allowed.contains(term)) {
            Database.query(term);
        }
    }

    webservice static void records(String term, Contact given) {
        Account made = new Account(Name = term, Site = 'a');
        Database.query(made.name); // @hit soql
        Database.query(made.Site);
        Database.query(given.LastName); // @hit soql
        Database.query(PREFIX + given.id);
        upsert made; // @hit dml
        upsert new Account(Name = 'a');
    }

    @AuraEnabled
    public static void switches(String term, SObject record, Order order) {
        String query = 'a';
        switch on term {
            when 'a', 'b' { query = term + echo(PREFIX); query = 'b'; }
            when null { Database.query(query); }
            when else { Database.query(query + term); } // @hit soql
        }
        Database.query(query);
        switch on record {
            when Account account { Database.query(ACCOUNT.Name); } // @hit soql
            when else { Database.query(query); }
        }
    }

    @AuraEnabled
    public static void inline(String term) {
        for (Account found : [SELECT Name FROM Account WHERE Name = :term LIMIT 5]) {
            Database.query(found.Name); // @hit stored
        }
        List<List<SObject>> hits = [FIND :term IN ALL FIELDS RETURNING Account(Name)];
        Database.query((String) hits[0][0].get('Name')); // @hit stored
        Database.queryWithBinds(PREFIX + ':term', new Map<String, Object>{ 'term' => term }, AccessLevel.USER_MODE);
        Database.getQueryLocator([SELECT Id FROM Account WHERE Name = :term]);
        Integer total = [SELECT COUNT() FROM Account WHERE Id IN :Database.query(term)]; // @hit soql
    }

    @AuraEnabled
    public static void exceptions(String term) {
        try {
            throw new QueryFault(term);
        } catch (QueryFault fault) {
            Database.query(Fault.getMessage()); // @hit soql
        }
    }

    @AuraEnabled
    public static void properties(String term) {
        Filter filter = new Filter();
        filter.plain = term;
        Database.query(filter.plain); // @hit soql
        Database.query(new Filter().plain);
        filter.escaped = term;
        Database.query(filter.escaped);
        filter.trimmed = term;
        Database.query(filter.clause); // @hit soql
        Database.query(new Filter().clause);
    }
}
