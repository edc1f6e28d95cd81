class Leak {
    void Run() {
        var secret = fetch();
        send("key: " + secret); // @hit leak taint
        send(mask(secret));
        var client = dial(secret);
        send(client); // @hit leak taint
        send(client.host); // @hit taint
        var account = new Account();
        account.login = secret;
        send(account.login); // @hit leak taint
        send(account.host);
    }
}
