public class Leak {
    void run() {
        String secret = fetch();
        send('key: ' + secret); // @hit leak taint
        send(mask(secret));
        Client client = dial(secret);
        send(client); // @hit leak taint
        send(client.host); // @hit taint
        Account account = new Account();
        account.login = secret;
        send(account.login); // @hit leak taint
        send(account.host);
    }
}
