trigger Every on Account (before insert, before update, before delete, after insert, after update, after delete, after undelete) {
    void touch(Account a) { v1(a); }
    for (Account a : trigger.NEW) Touch(v2);
}
