void run(void) {
    char *secret = fetch();
    send(secret + 1); // @hit leak taint
    send(mask(secret));
    struct client *client = dial(secret);
    send(client); // @hit leak taint
    send(client->host); // @hit taint
    struct account *account = new_account();
    account->login = secret;
    send(account->login); // @hit leak taint
    send(account->host);
}
