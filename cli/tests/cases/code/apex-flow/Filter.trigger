trigger Filter on Account (before insert, after update) {
    void run(String query) {
        Database.query(query); // @hit stored
    }
    for (Account changed : trigger.New) {
        run(changed.Name);
        Database.query('SELECT Id FROM Contact WHERE AccountId = \'' + changed.Id + '\'');
    }
    Trigger.new[0].addError('No');
}
