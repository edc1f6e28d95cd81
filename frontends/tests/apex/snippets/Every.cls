@RestResource(urlMapping='/a') global with sharing virtual class Every extends Base implements Database.Batchable<SObject> {
    private static final Decimal RATE = 1.5 + v1;
    protected transient String[] names = new String[]{ v2, 'it\'s' };
    public String plain { get; private set; }
    public Integer coded { get { return CODED ?? v3; } set; }
    static { v4('''
        two
        lines'''); }
    enum Size { SMALL }
    public inherited sharing abstract class Inner { abstract void run(); }
    without sharing class Other {}
    interface Named extends Sized { Integer LIMITED = v5; }
    Every() { this(v6); }
    Every(Long a) { super(v7); }
    webservice static boolean records(Account a) {
        Account made = new Account(Name = v8, Site = v9);
        insert as user v10; update as system v11; delete v12; undelete v13; upsert v14 Account.Key__c; merge v15 v16;
        Object found = [SELECT Id FROM Account WHERE Name = :v17 AND Id IN (SELECT Id FROM Lead WHERE A IN :v18) LIMIT :v19];
        found = [SELECT Id FROM Account WHERE Id = :[SELECT Id FROM Lead WHERE Name = :v20].Id];
        found = [FIND :v21 IN ALL FIELDS RETURNING Account(Name WHERE Site = :v22)];
        return TRUE && MADE.name <> null;
    }
    override void statements(final Integer i) {
        Map<String, Object> named = new Map<String, Object>{ v23 => v24 };
        for (i = v25; i < v26; I++) { if (v27) continue; else break; }
        for (Object each : v28) i += -v29;
        while (v30 instanceof Account) switch on v31 { when 1, 2 { break; } when else { --i; } }
        switch on v32 { when Account a { v33(A); } }
        do { v34[v35] = (String) v36; } while (v37 ? v38 : (v39));
        try { throw v40; } catch (DmlException e) { system.DEBUG(E?.getmessage()); } finally { v41(List<Every>.class); }
        System.runAs(v42) { v43(new Integer[v44], coded); }
    }
    testMethod static void checks() {} // A line comment.
    /* A block comment. */
}
