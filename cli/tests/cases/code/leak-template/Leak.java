// `Leak` differs from `Taint` in one line of each file: a field of an object that a library made with the secret.
// @check leak: query Leak<CallExpression<"fetch">, CallExpression<"mask">, CallExpression<"send">>
// @check taint: query Taint<CallExpression<"fetch">, CallExpression<"mask">, CallExpression<"send">>
class Leak {
    void run() {
        String secret = fetch();
        send("key: " + secret); // @hit leak taint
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
